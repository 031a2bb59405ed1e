namespace MoeaKit.Core;

/// <summary>The results of a problem that have limits: its constraints, and any objective that has one.</summary>
internal sealed class Requirements
{
    /// <summary>Their positions among the objectives and then the constraints.</summary>
    private readonly int[] positions;

    public Requirements(Problem problem)
    {
        Limits[] all = [.. problem.Objectives.Select(o => o.Limits), .. problem.Constraints.Select(c => c.Limits)];
        positions = [.. Enumerable.Range(0, all.Length).Where(i => all[i] != Core.Limits.None)];
        Limits = [.. positions.Select(i => all[i])];
    }

    public int Count => positions.Length;

    public IReadOnlyList<Limits> Limits { get; }

    public double ValueOf(Solution solution, int requirement)
    {
        int position = positions[requirement];
        int objectives = solution.Objectives.Length;
        return position < objectives ? solution.Objectives[position] : solution.Constraints[position - objectives];
    }

    /// <summary>The amounts, ascending, by which those of some solutions that miss a requirement do so.</summary>
    public double[] MissesIn(IEnumerable<Solution> sample, int requirement) =>
        Ascending(sample.Select(solution => Limits[requirement].ViolationOf(ValueOf(solution, requirement))));

    /// <summary>
    /// For each, how far a sample usually misses it, or clears it where none misses. The lower quartile is taken, which
    /// penalty values do not move.
    /// </summary>
    public double[] ScalesIn(IReadOnlyList<Solution> sample) =>
        [
            .. Limits.Select(
                (limits, k) =>
                {
                    double[] distances = MissesIn(sample, k);
                    if (distances.Length == 0)
                        distances = Ascending(sample.Select(solution => limits.DistanceToEdge(ValueOf(solution, k))));
                    return distances.Length == 0 ? 1 : distances[distances.Length / 4];
                }
            ),
        ];

    /// <summary>The sum of a solution's violations, each as a multiple of its scale.</summary>
    public double ViolationOf(Solution solution, double[] scales)
    {
        if (solution.IsFeasible || solution.IsFailed)
            return solution.Violation;
        double sum = 0;
        for (int k = 0; k < Count; k++)
            sum += Limits[k].ViolationOf(ValueOf(solution, k)) / scales[k];
        return Math.Clamp(sum, double.Epsilon, double.MaxValue);
    }

    private static double[] Ascending(IEnumerable<double> distances) => [.. distances.Where(double.IsNormal).Order()];
}
