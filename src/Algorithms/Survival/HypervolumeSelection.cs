using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// Cuts one front down by hypervolume, with ties broken by the generator. The default method and the estimates update
/// contributions, and the others compute them afresh. An infeasible front, whose members violate equally, is cut at
/// random.
/// </summary>
internal sealed class HypervolumeSelection
{
    /// <summary>
    /// With a whole range, boxes in many objectives differ mostly in parts that lie beyond the front.
    /// </summary>
    private const double PairwiseMargin = 0.25;

    private readonly HypervolumeOptions options;
    private readonly SelectionFrame frame;
    private readonly TrackedFront tracked;
    private readonly int samples;
    private readonly bool isPairwise;
    private Rays? rays;
    private double[] values = [];
    private int[] order = [];

    public HypervolumeSelection(Problem problem, HypervolumeSurvival rule)
    {
        double[]? limit = rule.Reference is { } given ? problem.Signs.Turn(given) : null;
        options = new HypervolumeOptions { Method = rule.Method };
        samples = rule.Samples;
        isPairwise = rule.IsPairwise;
        double margin = isPairwise ? PairwiseMargin : 1;
        frame = new SelectionFrame(problem.Objectives.Length, limit, margin);
        tracked = new TrackedFront(new SelectionFrame(problem.Objectives.Length, limit, margin), NewSet);
    }

    private bool IsEstimated => isPairwise || options.Method == HypervolumeMethod.MonteCarlo;

    private bool Updates => IsEstimated || options.Method == HypervolumeMethod.Auto;

    /// <summary>The position in the worst front of the member that it can best do without.</summary>
    public int LeastContributor(RankedPopulation population, Random random, CancellationToken cancellationToken)
    {
        ReadOnlySpan<Solution> front = population.WorstFront;
        if (front.Length == 1 || !front[0].IsFeasible)
            return random.Next(front.Length);

        // A few stragglers come and go too quickly to be worth following, and would displace the front that is.
        if (Updates && 2 * front.Length > population.Count)
            return tracked.LeastContributor(front, random, cancellationToken);
        Load(front, random);
        return order[LeastRow(front.Length, random, cancellationToken)];
    }

    /// <summary>
    /// What is left after removing least contributors one at a time, all against the reference of the whole front.
    /// </summary>
    public Solution[] Keep(Solution[] front, int count, Random random, CancellationToken cancellationToken)
    {
        if (!front[0].IsFeasible)
        {
            random.Shuffle(front);
            return front[..count];
        }
        Load(front, random);
        if (Updates)
            return KeepByUpdating(front, count, random, cancellationToken);

        int objectives = frame.Reference.Length;
        for (int last = front.Length - 1; last >= count; last--)
        {
            int row = LeastRow(last + 1, random, cancellationToken);
            Array.Copy(order, row + 1, order, row, last - row);
            Array.Copy(values, (row + 1) * objectives, values, row * objectives, (last - row) * objectives);
        }
        return [.. order.Take(count).Select(i => front[i])];
    }

    private IContributors NewSet(double[] reference, Random random)
    {
        if (!IsEstimated)
            return new ExactContributors(reference);
        if (isPairwise)
            return new PairwiseContributors(reference);
        rays ??= new Rays(reference.Length, samples, random);
        return new SampledContributors(reference, rays);
    }

    private IContributors SetOfRows(int rows, Random random, CancellationToken cancellationToken)
    {
        IContributors set = NewSet(frame.Reference, random);
        for (int row = 0; row < rows; row++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            set.Add(values.AsSpan(row * frame.Reference.Length, frame.Reference.Length));
        }
        return set;
    }

    private Solution[] KeepByUpdating(Solution[] front, int count, Random random, CancellationToken cancellationToken)
    {
        IContributors set = SetOfRows(front.Length, random, cancellationToken);
        for (int left = front.Length; left > count; left--)
        {
            int row = set.Least(null, cancellationToken);
            set.Remove(row, cancellationToken);
            order[row] = -1;
        }
        return [.. order.Take(front.Length).Where(i => i >= 0).Select(i => front[i])];
    }

    private int LeastRow(int rows, Random random, CancellationToken cancellationToken)
    {
        if (IsEstimated)
            return SetOfRows(rows, random, cancellationToken).Least(null, cancellationToken);
        var points = PointSet.From(values.AsSpan(0, rows * frame.Reference.Length), frame.Reference.Length);
        return Hypervolume.LeastContributor(points, frame.Reference, options, cancellationToken).Index;
    }

    /// <summary>Scales the front, in a random order because the first of equals is the one removed.</summary>
    private void Load(ReadOnlySpan<Solution> front, Random random)
    {
        int objectives = frame.Reference.Length;
        if (order.Length < front.Length)
            (order, values) = (new int[2 * front.Length], new double[2 * front.Length * objectives]);
        for (int i = 0; i < front.Length; i++)
            order[i] = i;
        random.Shuffle(order.AsSpan(0, front.Length));

        frame.Fit(front);
        for (int row = 0; row < front.Length; row++)
            frame.Scale(front[order[row]]).CopyTo(values.AsSpan(row * objectives));
    }
}
