using System.Numerics;
using System.Runtime.InteropServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// Random directions in which to measure a point's exclusive region. Each leads to a far face of the unit cube, so in m
/// objectives the mean of length^m is an unbiased estimate of the region's volume. Unlike a count of hits in a box, it
/// is never 0 for a small region. Every operation takes O(m) a ray.
/// </summary>
internal sealed class Rays
{
    /// <summary>A whole number of the widest vectors, so that every processor draws the same rays.</summary>
    private const int Multiple = 16;

    private readonly int objectives;

    /// <summary>For each vector of rays and each objective, the length in which a ray advances by 1.</summary>
    private readonly Vector<float>[] paces;

    public Rays(int objectives, int count, Random random)
    {
        this.objectives = objectives;
        Vectors = (count + Multiple - 1) / Multiple * Multiple / Vector<float>.Count;
        paces = new Vector<float>[Vectors * objectives];
        Span<float> lanes = MemoryMarshal.Cast<Vector<float>, float>(paces.AsSpan());
        double[] inCube = new double[objectives];
        for (int ray = 0; ray < Vectors * Vector<float>.Count; ray++)
        {
            for (int j = 0; j < objectives; j++)
                inCube[j] = 1 - random.NextDouble();
            double largest = inCube.Max();
            (int vector, int lane) = Math.DivRem(ray, Vector<float>.Count);
            for (int j = 0; j < objectives; j++)
                lanes[(vector * objectives + j) * Vector<float>.Count + lane] = (float)(largest / inCube[j]);
        }
    }

    /// <summary>How many vectors hold a length for every ray.</summary>
    public int Vectors { get; }

    /// <summary>Ends the rays from a point where they pass the reference.</summary>
    public void StopAtReference(Span<Vector<float>> lengths, ReadOnlySpan<double> point, ReadOnlySpan<double> reference)
    {
        for (int j = 0; j < objectives; j++)
        {
            float gap = (float)Math.Max(reference[j] - point[j], 0);
            for (int v = 0; v < lengths.Length; v++)
                lengths[v] = Vector.MinNative(lengths[v], gap * paces[v * objectives + j]);
        }
    }

    /// <summary>
    /// Ends the rays from a point where they enter what a rival dominates; false if none gets that far.
    /// </summary>
    public bool StopAtRival(Span<Vector<float>> lengths, ReadOnlySpan<double> point, ReadOnlySpan<double> rival)
    {
        Span<(float Gap, int Objective)> behind = stackalloc (float, int)[objectives];
        int count = 0;
        for (int j = 0; j < objectives; j++)
        {
            behind[count] = ((float)(rival[j] - point[j]), j);
            count += rival[j] > point[j] ? 1 : 0;
        }
        behind = behind[..count];

        Vector<int> shortened = default;
        for (int v = 0; v < lengths.Length; v++)
        {
            ReadOnlySpan<Vector<float>> pace = paces.AsSpan(v * objectives, objectives);
            Vector<float> entry = default;
            foreach ((float gap, int j) in behind)
                entry = Vector.MaxNative(entry, gap * pace[j]);
            shortened |= Vector.LessThan(entry, lengths[v]);
            lengths[v] = Vector.MinNative(lengths[v], entry);
        }
        return shortened != Vector<int>.Zero;
    }

    /// <summary>The logarithm of the estimated volume, which itself may be too small for a number.</summary>
    public double LogVolume(ReadOnlySpan<Vector<float>> lengths)
    {
        Vector<float> greatest = default;
        Vector<float> sum = default;
        foreach (Vector<float> length in lengths)
            greatest = Vector.MaxNative(greatest, length);
        float longest = 0;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
            longest = Math.Max(longest, greatest[lane]);
        if (!float.IsNormal(longest))
            return double.NegativeInfinity;

        // Shares are kept above this, since subnormal powers are very slow to compute.
        var negligible = new Vector<float>(MathF.Pow(1e-18f, 1f / objectives));
        foreach (Vector<float> length in lengths)
        {
            Vector<float> square = Vector.MaxNative(length * (1 / longest), negligible);
            Vector<float> power = Vector<float>.One;
            for (int bits = objectives; bits > 0; bits >>= 1, square *= square)
                if ((bits & 1) != 0)
                    power *= square;
            sum += power;
        }
        return objectives * Math.Log(longest) + Math.Log(Vector.Sum(sum) / (lengths.Length * Vector<float>.Count));
    }
}
