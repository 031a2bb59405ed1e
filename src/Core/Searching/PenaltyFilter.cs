namespace MoeaKit.Core;

/// <summary>
/// Shows selection a result with a penalty value as a failure. A penalty in one objective alone is not dominated, and
/// would set the scale of any algorithm that normalises. Each step is judged afresh against the population, so values
/// count as real again once the search has found others near them.
/// </summary>
internal sealed class PenaltyFilter(Problem problem)
{
    private readonly double[]? reference = problem.Reference is { } given
        ? Signs.Of(problem.Objectives).Turn(given)
        : null;

    /// <summary>The best few of the results that were hidden. They stay in the front, in case they are real.</summary>
    public IReadOnlyList<Solution> Hidden { get; private set; } = [];

    /// <summary>A step's results as selection should see them.</summary>
    public IReadOnlyList<Solution> Apply(IReadOnlyList<Solution> results, IReadOnlyList<Solution> population)
    {
        if (!Penalties.MayBeIn(results, population))
            return results;
        Solution[] evaluated = [.. population.Concat(results).Where(solution => !solution.IsFailed)];
        var penalties = Penalties.Among([Solution.PointsOf(evaluated)], realBelow: reference);
        Solution[] marked = [.. results.Where(result => !result.IsFailed && penalties.Marks(result))];
        if (marked.Length == 0)
            return results;

        Hidden = BoundedArchive.BestOf([.. Hidden, .. marked], problem.Objectives.Length);
        return [.. results.Select(result => marked.Contains(result) ? AsFailure(result) : result)];
    }

    private Solution AsFailure(Solution result) =>
        new Candidate(problem, result.Id, result.Variables.AsSpan()).Fail("An objective looks like a penalty.");
}
