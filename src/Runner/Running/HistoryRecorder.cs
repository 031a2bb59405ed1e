using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Notes a run's front at even intervals. Whenever there are too many notes, every other one is dropped and the
/// interval doubles, so a run of any length has 12 to 24 without its length being known beforehand.
/// </summary>
internal sealed class HistoryRecorder(long interval) : Observer
{
    private const int MaxSnapshots = 24;

    private List<Snapshot> snapshots = [];

    /// <summary>The first interval is a generation, or one evaluation where models choose each design.</summary>
    public static HistoryRecorder For(PlannedRun run) =>
        new(run.Chosen is Ehvi ? 1 : run.Chosen.PopulationSizeFor(run.Problem.Problem));

    public override void OnResumed(Resumption resumption)
    {
        if (resumption.Diverged)
            snapshots.RemoveAll(snapshot => snapshot.Evaluations >= resumption.Evaluations);
    }

    public override void OnStep(Search search)
    {
        if (snapshots.Count > 0 && search.Evaluations / interval == snapshots[^1].Evaluations / interval)
            return;
        snapshots.Add(Snapshot.Of(search.GetResult()));
        while (snapshots.Count > MaxSnapshots)
        {
            interval *= 2;
            snapshots = [.. snapshots.DistinctBy(snapshot => snapshot.Evaluations / interval)];
        }
    }

    public IReadOnlyList<Snapshot> EndingWith(Result result) =>
        [.. snapshots.Where(snapshot => snapshot.Evaluations < result.Evaluations), Snapshot.Of(result)];
}
