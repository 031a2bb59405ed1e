using System.Runtime.CompilerServices;

namespace MoeaKit.Problems;

/// <summary>
/// Projected L-BFGS on the volume. A parameter on an edge stays there while its gradient points outwards.
/// </summary>
internal sealed class Climber(Surface surface, int capacity, double spacing, Budget budget)
{
    private const int MaxShortenings = 6;

    // A climb is given up when this many steps like its last would not reach the target.
    private const double Patience = 15;

    private readonly double longestStep = Math.Min(spacing / 2, Surface.LongestStep);
    private readonly CurvatureMemory memory = new(CurvatureMemory.Padded(2 * capacity));
    private readonly double[] gradient = Parameters(capacity);
    private readonly double[] fall = Parameters(capacity);
    private readonly double[] direction = Parameters(capacity);
    private readonly double[] step = Parameters(capacity);
    private readonly Place[] origin = new Place[capacity];

    /// <summary>Moves the first <paramref name="moving"/> points uphill, and leaves the set swept.</summary>
    /// <param name="set">The points, already swept.</param>
    /// <param name="moving">How many of them may move.</param>
    /// <param name="tolerance">The gain in two steps at which the climb ends.</param>
    /// <param name="maxSteps">The most steps to take.</param>
    /// <param name="target">A volume below which the result is of no use.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Climb(Arrangement set, int moving, double tolerance, int maxSteps, double target = 0)
    {
        int length = CurvatureMemory.Padded(2 * moving);
        foreach (double[] values in (ReadOnlySpan<double[]>)[gradient, fall, direction, step])
            values.AsSpan(2 * moving, length - (2 * moving)).Clear();
        memory.Clear();
        Differentiate(set, moving);
        double lastGain = double.PositiveInfinity;
        for (int taken = 0; taken < maxSteps && !budget.IsOverdue; taken++)
        {
            double before = set.Volume;
            if (!Advance(set, moving, length))
            {
                if (memory.IsEmpty)
                    return;
                memory.Clear();
                continue;
            }

            double gain = set.Volume - before;
            double recent = gain + lastGain;
            if (recent <= tolerance || set.Volume + (Patience / 2 * recent) < target)
                return;
            lastGain = gain;
            if (Differentiate(set, moving))
                memory.Add(step.AsSpan(0, length), fall.AsSpan(0, length));
            else
                memory.Clear();
        }
    }

    private static double[] Parameters(int points) => new double[CurvatureMemory.Padded(2 * points)];

    /// <summary>
    /// Updates the projected gradient and its fall. False if a chart changed, which makes the fall meaningless.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Differentiate(Arrangement set, int moving)
    {
        bool sameCharts = true;
        for (int i = 0; i < moving; i++)
        {
            ref Place place = ref set.Places[i];
            sameCharts &= !surface.Rechart(ref place);
            (double u, double v) = surface.Slope(place, set.Points[i], set.Faces[i]);
            Store(2 * i, place.U, -u);
            Store((2 * i) + 1, place.V, -v);
        }
        return sameCharts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int index, double parameter, double slope)
    {
        bool held = (parameter <= 0 && slope < 0) || (parameter >= 1 && slope > 0);
        fall[index] = held ? 0 : gradient[index] - slope;
        gradient[index] = held ? 0 : slope;
    }

    /// <summary>Takes one step that gains volume, or leaves the set as it was and returns false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Advance(Arrangement set, int moving, int length)
    {
        Span<double> heading = direction.AsSpan(0, length);
        gradient.AsSpan(0, length).CopyTo(heading);
        if (!memory.IsEmpty)
            memory.Apply(heading);
        double largest = 0;
        for (int i = 0; i < heading.Length; i++)
        {
            if (gradient[i] == 0)
                heading[i] = 0;
            largest = double.MaxNative(largest, Math.Abs(heading[i]));
        }
        double promise = CurvatureMemory.Dot(heading, gradient.AsSpan(0, length));
        if (!(promise > 0 && double.IsFinite(promise)))
            return false;

        double before = set.Volume;
        double stride = memory.IsEmpty ? 0.4 * longestStep / largest : Math.Min(1, longestStep / largest);
        set.Places.AsSpan(0, moving).CopyTo(origin);
        for (int attempt = 0; attempt <= MaxShortenings; attempt++)
        {
            Move(set, moving, stride);
            if (set.Volume > before)
                return true;

            // The top of the parabola through what is known.
            double expected = stride * promise;
            stride *= Math.Max(0.1, expected / (2 * (expected + before - set.Volume)));
        }
        Move(set, moving, 0);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(Arrangement set, int moving, double stride)
    {
        for (int i = 0; i < moving; i++)
        {
            Place from = origin[i];
            double u = double.ClampNative(from.U + (stride * direction[2 * i]), 0, 1);
            double v = double.ClampNative(from.V + (stride * direction[(2 * i) + 1]), 0, 1);
            step[2 * i] = u - from.U;
            step[(2 * i) + 1] = v - from.V;
            set.Put(i, new(u, v, from.Chart), surface);
        }
        set.Sweep();
        budget.Spend(set.Count + moving);
    }
}
