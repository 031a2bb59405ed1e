using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Subsets;

/// <summary>
/// The best k of n points in two objectives, by the dynamic programme of K. Bringmann, T. Friedrich and P. Klitzke,
/// "Two-dimensional Subset Selection for Hypervolume and Epsilon-Indicator": O(n log n + k(n - k)) time. To keep memory
/// at O(n), a pass remembers only the middle point of each best chain, and the two halves are then solved on their own.
/// </summary>
internal sealed class PlaneSubset
{
    // The steps of the staircase from widest to tallest, between a first of no height and a last of no width.
    private readonly double[] width;
    private readonly double[] height;
    private readonly int[] hull;
    private readonly CancellationToken cancellationToken;
    private readonly IProgress<double>? progress;
    private readonly double expectedWork;
    private double work;
    private Chain[] previous;
    private Chain[] current;

    private PlaneSubset(in Job job, List<int> steps, int count)
    {
        width = new double[steps.Count + 2];
        height = new double[steps.Count + 2];
        double widest = job.Reference[0] - job[steps[0]][0];
        double tallest = job.Reference[1] - job[steps[^1]][1];
        for (int s = 0; s < steps.Count; s++)
            (width[s + 1], height[s + 1]) = (
                (job.Reference[0] - job[steps[s]][0]) / widest,
                (job.Reference[1] - job[steps[s]][1]) / tallest
            );
        previous = new Chain[width.Length];
        current = new Chain[width.Length];
        hull = new int[width.Length];
        cancellationToken = job.CancellationToken;
        progress = job.Options.Progress;
        expectedWork = 2.0 * count * (steps.Count - count + 1);
    }

    /// <summary>Up to <paramref name="count"/> points; fewer if the rest are dominated.</summary>
    public static IEnumerable<int> Best(in Job job, int count)
    {
        List<int> steps = StaircaseOf(job);
        if (steps.Count <= count)
            return steps;
        var chosen = new List<int>();
        new PlaneSubset(job, steps, count).Choose(0, steps.Count + 1, count, chosen);
        return chosen.Select(step => steps[step - 1]);
    }

    private static List<int> StaircaseOf(in Job job)
    {
        int[] front = Pareto.NonDominated(
            new PointSet(job.Values.ToArray(), 2),
            cancellationToken: job.CancellationToken
        );
        var sorted = new (double X, int Index)[front.Length];
        for (int i = 0; i < front.Length; i++)
            sorted[i] = (job[front[i]][0], front[i]);
        Array.Sort(sorted);
        return [.. sorted.Where((point, i) => i == 0 || point.X > sorted[i - 1].X).Select(point => point.Index)];
    }

    /// <summary>Adds the best <paramref name="count"/> steps strictly between two that are taken.</summary>
    private void Choose(int first, int last, int count, List<int> chosen)
    {
        if (count == 0)
            return;
        int slack = last - first - 1 - count;
        int middleLayer = (count + 1) / 2;
        previous[first] = default;
        for (int layer = 1; layer <= count; layer++)
        {
            Extend(
                first + layer - 1,
                layer == 1 ? first : first + layer - 1 + slack,
                first + layer,
                first + layer + slack
            );
            if (layer == middleLayer)
                for (int step = first + layer; step <= first + layer + slack; step++)
                    previous[step].Middle = step;
        }
        Extend(first + count, last - 1, last, last);

        int middle = previous[last].Middle;
        chosen.Add(middle);
        Choose(first, middle, middleLayer - 1, chosen);
        Choose(middle, last, count - middleLayer, chosen);
    }

    /// <summary>
    /// Finds, for each step from <paramref name="from"/> to <paramref name="to"/>, the best chain to put it behind. A
    /// chain is a line in the next step's width, and both slopes and widths fall, so one walk along the lines' upper
    /// envelope does it.
    /// </summary>
    private void Extend(int firstChain, int lastChain, int from, int to)
    {
        cancellationToken.ThrowIfCancellationRequested();
        int head = 0;
        int tail = 0;
        int next = firstChain;
        for (int step = from; step <= to; step++)
        {
            for (; next < step && next <= lastChain; next++)
            {
                while (tail - head >= 2 && IsHidden(hull[tail - 2], hull[tail - 1], next))
                    tail--;
                hull[tail++] = next;
            }
            while (tail - head >= 2 && VolumeWith(hull[head + 1], step) >= VolumeWith(hull[head], step))
                head++;
            current[step] = new(VolumeWith(hull[head], step), previous[hull[head]].Middle);
        }
        (previous, current) = (current, previous);
        work += to - from + 1;
        if (to - from > 1000)
            progress?.Report(Math.Min(work / expectedWork, 1));
    }

    private double VolumeWith(int chain, int step) =>
        previous[chain].Volume + width[step] * (height[step] - height[chain]);

    private bool IsHidden(int a, int b, int c) =>
        (previous[b].Volume - previous[a].Volume) * (height[c] - height[b])
        <= (previous[c].Volume - previous[b].Volume) * (height[b] - height[a]);

    /// <summary>The best chain that ends at some step: its volume, and its step in the middle layer.</summary>
    private record struct Chain(double Volume, int Middle);
}
