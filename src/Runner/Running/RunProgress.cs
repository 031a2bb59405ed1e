using MoeaKit.Core;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Running;

/// <summary>
/// How far a list of runs has got, in runs and in evaluations. The runs write it and a display reads it.
/// </summary>
internal sealed class RunProgress(IReadOnlyList<PlannedRun> runs)
{
    private readonly double totalEvaluations = runs.Sum(run => (double)run.Problem.Evaluations);
    private readonly HashSet<Watcher> active = [];
    private readonly Lock gate = new();
    private double endedEvaluations;
    private double replayed;
    private int endedRuns;

    public (string Text, double Fraction) Read()
    {
        lock (gate)
        {
            // Replayed evaluations took no time, so they are left out of both sides of the fraction that gives the time
            // left.
            double done = endedEvaluations + active.Sum(watcher => (double)watcher.Evaluations);
            string text =
                runs.Count == 1
                    ? Invariant($"{done:N0}/{totalEvaluations:N0} evaluations")
                    : Invariant($"{endedRuns}/{runs.Count} runs");
            return (text, Math.Clamp((done - replayed) / Math.Max(totalEvaluations - replayed, 1), 0, 1));
        }
    }

    public Watcher Begin(PlannedRun run)
    {
        var watcher = new Watcher(this, run);
        lock (gate)
            active.Add(watcher);
        return watcher;
    }

    private void End(Watcher watcher, PlannedRun run)
    {
        lock (gate)
        {
            active.Remove(watcher);
            endedEvaluations += run.Problem.Evaluations;
            endedRuns++;
        }
    }

    /// <summary>Counts one run's evaluations on its own, so that runs on different threads share nothing.</summary>
    internal sealed class Watcher(RunProgress progress, PlannedRun run) : Observer
    {
        public long Evaluations { get; private set; }

        public override void OnResumed(Resumption resumption)
        {
            Evaluations = resumption.Evaluations;
            lock (progress.gate)
                progress.replayed += resumption.Evaluations;
        }

        public override void OnEvaluated(Solution solution) => Evaluations++;

        public void End() => progress.End(this, run);
    }
}
