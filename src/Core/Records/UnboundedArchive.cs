namespace MoeaKit.Core;

/// <summary>Keeps every solution that could be in a result: the whole Pareto front, or the nearest misses.</summary>
internal sealed class UnboundedArchive
{
    private const int FirstPruning = 1000;

    private List<Solution> members = [];
    private int nextPruning = FirstPruning;

    /// <summary>Those solutions, and perhaps some that they dominate.</summary>
    public IReadOnlyList<Solution> Members => members;

    public void Add(Solution solution)
    {
        members.Add(solution);
        if (members.Count < nextPruning)
            return;
        var best = new Result(members, evaluations: 0, failedEvaluations: 0, StopReason.NotStopped);
        members = [.. best.Front, .. best.LeastViolating];
        nextPruning = Math.Max(FirstPruning, 2 * members.Count);
    }
}
