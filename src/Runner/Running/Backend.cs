using MoeaKit.Core;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Running;

/// <summary>Where the work is done: on this machine, or on a cluster.</summary>
internal abstract class Backend
{
    /// <summary>The jobs that there are, as far as is known at the start.</summary>
    public abstract int Jobs { get; }

    public abstract int RunsAtOnce { get; }

    /// <summary>
    /// What evaluates for a run of a user's problem. The search and its journal stay in this process.
    /// </summary>
    public abstract Evaluator EvaluatorFor(PlannedRun run);

    /// <summary>Does a benchmark's run, and saves it.</summary>
    public abstract void DoWhole(
        PlannedRun run,
        ResultsFolder folder,
        Observer watcher,
        CancellationToken cancellation
    );
}
