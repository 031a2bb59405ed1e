using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MoeaKit.Problems;

/// <summary>
/// The last few steps of a climb and the changes of gradient along them, which turn a gradient into a quasi-Newton
/// step: J. Nocedal, "Updating Quasi-Newton Matrices with Limited Storage". O(n). Lengths are those of
/// <see cref="Padded"/>.
/// </summary>
internal sealed class CurvatureMemory(int capacity)
{
    private const int Depth = 4;
    private readonly double[] steps = new double[Depth * capacity];
    private readonly double[] changes = new double[Depth * capacity];
    private readonly double[] curvatures = new double[Depth];
    private readonly double[] weights = new double[Depth];
    private int stored;
    private double scale;

    public bool IsEmpty => stored == 0;

    /// <summary>The least whole number of vectors that holds so many values.</summary>
    public static int Padded(int length) =>
        (length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector<double>> left = MemoryMarshal.Cast<double, Vector<double>>(a);
        ReadOnlySpan<Vector<double>> right = MemoryMarshal.Cast<double, Vector<double>>(b);
        Vector<double> sum = Vector<double>.Zero;
        for (int i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return Vector.Sum(sum);
    }

    public void Clear() => stored = 0;

    /// <summary>Keeps a step and the fall of the gradient along it, unless the volume curves upwards there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> step, ReadOnlySpan<double> fall)
    {
        double curvature = Dot(step, fall);
        double squared = Dot(fall, fall);
        if (!(curvature > 1e-3 * Math.Sqrt(squared * Dot(step, step))))
            return;
        int slot = stored++ % Depth;
        step.CopyTo(steps.AsSpan(slot * capacity));
        fall.CopyTo(changes.AsSpan(slot * capacity));
        curvatures[slot] = curvature;
        scale = curvature / squared;
    }

    /// <summary>Turns a gradient into a step, in place. The memory must not be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<double> direction)
    {
        int oldest = Math.Max(stored - Depth, 0);
        int length = direction.Length;
        for (int age = stored - 1; age >= oldest; age--)
        {
            int slot = age % Depth;
            weights[slot] = Dot(direction, steps.AsSpan(slot * capacity, length)) / curvatures[slot];
            AddScaled(direction, -weights[slot], changes.AsSpan(slot * capacity, length));
        }
        foreach (ref Vector<double> part in MemoryMarshal.Cast<double, Vector<double>>(direction))
            part *= scale;
        for (int age = oldest; age < stored; age++)
        {
            int slot = age % Depth;
            double back = Dot(direction, changes.AsSpan(slot * capacity, length)) / curvatures[slot];
            AddScaled(direction, weights[slot] - back, steps.AsSpan(slot * capacity, length));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(Span<double> sum, double factor, ReadOnlySpan<double> term)
    {
        Span<Vector<double>> to = MemoryMarshal.Cast<double, Vector<double>>(sum);
        ReadOnlySpan<Vector<double>> from = MemoryMarshal.Cast<double, Vector<double>>(term);
        for (int i = 0; i < to.Length; i++)
            to[i] += factor * from[i];
    }
}
