using MoeaKit.Core;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Sends a benchmark's whole runs, and single evaluations of a user's problem, to whoever has a free job.
/// </summary>
internal sealed class ClusterBackend(WorkQueue queue, int ownJobs, CancellationToken interrupted) : Backend
{
    public override int Jobs => Math.Max(ownJobs + 1, 2);

    // Each is a thread that mostly waits.
    public override int RunsAtOnce => 1024;

    public override Evaluator EvaluatorFor(PlannedRun run) => new QueuedEvaluator(queue, run, interrupted);

    public override void DoWhole(PlannedRun run, ResultsFolder folder, Observer watcher, CancellationToken cancellation)
    {
        var done = new TaskCompletionSource<WorkResult>(TaskCreationOptions.RunContinuationsAsynchronously);
        queue.Submit(done, new WorkItem(run.Problem.Label, run.Algorithm.Label, run.Number), done.SetResult);
        done.Task.Wait(cancellation);
        folder.Import(run, done.Task.Result.Files ?? throw new InvalidOperationException(done.Task.Result.Error));
    }
}
