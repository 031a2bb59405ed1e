using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>MOEA/D's problems of one objective, one for each direction. They belong to one search.</summary>
internal sealed class Subproblems(double[][] weights, Moead settings)
{
    /// <summary>
    /// Stands for a share of 0, so that an objective which a direction ignores still counts for something.
    /// </summary>
    private const double LeastShare = 1e-4;

    private readonly ReferenceDirections directions = new(weights);
    private readonly double[][] factors =
    [
        .. weights.Select(weight => Array.ConvertAll(weight, share => 1 / Math.Max(share, LeastShare))),
    ];
    private readonly double[] point = new double[weights[0].Length];

    public IdealFrame Frame { get; } = new(weights[0].Length, settings.Normalize);

    /// <summary>The subproblems whose weights are nearest to one's own, itself first. O(m N + N log N).</summary>
    public int[] Neighborhood(int subproblem)
    {
        double Distance(int other)
        {
            double sum = 0;
            for (int j = 0; j < point.Length; j++)
                sum += (weights[other][j] - weights[subproblem][j]) * (weights[other][j] - weights[subproblem][j]);
            return sum;
        }
        return
        [
            .. Enumerable
                .Range(0, weights.Length)
                .OrderBy(other => (Distance(other), Math.Abs(other - subproblem)))
                .Take(settings.Neighbors),
        ];
    }

    /// <summary>
    /// A first solution for each subproblem: the best of those nearest to its direction, so that a good design from a
    /// journal or a user starts where it is valued, or else the best that is left over. Where there are too few they
    /// are shared. O(m N²).
    /// </summary>
    public Solution[] Assign(IReadOnlyList<Solution> solutions, Random random, CancellationToken cancellationToken)
    {
        Solution[] feasible = [.. solutions.Where(solution => solution.IsFeasible)];
        Solution[] holders = new Solution[weights.Length];
        foreach (Solution solution in feasible)
            Frame.Include(solution);
        Frame.Fit(feasible);
        ILookup<int, Solution> nearest = feasible
            .Zip(directions.Associate(feasible.Select(solution => Frame.Place(solution, point)), cancellationToken))
            .ToLookup(pair => pair.Second.Direction, pair => pair.First);

        List<Solution> left = [];
        foreach (
            int subproblem in Enumerable
                .Range(0, holders.Length)
                .OrderBy(i => (!nearest.Contains(i), random.NextDouble()))
        )
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (left.Count == 0)
                left.AddRange(solutions);
            IEnumerable<Solution> applicants = nearest.Contains(subproblem) ? nearest[subproblem] : left;
            holders[subproblem] = applicants.MinBy(solution =>
                (solution.ScaledViolation, solution.IsFeasible ? Cost(solution, subproblem) : 0)
            )!;
            left.Remove(holders[subproblem]);
        }
        return holders;
    }

    /// <summary>
    /// Negative where the first is the better: by violation, then by cost. A feasible solution must be in the
    /// <see cref="Frame"/>.
    /// </summary>
    public int Compare(Solution first, Solution second, int subproblem) =>
        first.IsFeasible && second.IsFeasible
            ? Cost(first, subproblem).CompareTo(Cost(second, subproblem))
            : first.ScaledViolation.CompareTo(second.ScaledViolation);

    private double Cost(Solution solution, int subproblem)
    {
        Frame.Place(solution, point);
        if (settings.Scalarizing == Scalarizing.Pbi)
        {
            (double along, double across) = directions.Project(point, subproblem);
            // Only a point too far away to measure gives NaN, which would sort first.
            return double.MinNumber(along + settings.Penalty * across, double.PositiveInfinity);
        }

        double[] factor = factors[subproblem];
        double worst = 0;
        for (int j = 0; j < point.Length; j++)
            worst = double.MaxNative(worst, point[j] * factor[j]);
        return worst;
    }
}
