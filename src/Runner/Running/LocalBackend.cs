using MoeaKit.Core;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>This machine's cores.</summary>
internal sealed class LocalBackend(int jobs, ILogger log) : Backend, IDisposable
{
    private readonly JobPool shared = new(jobs);
    private readonly RunDriver driver = new(log);

    public override int Jobs => jobs;

    public override int RunsAtOnce => jobs;

    public override Evaluator EvaluatorFor(PlannedRun run) => new ParallelEvaluator(shared);

    public override void DoWhole(
        PlannedRun run,
        ResultsFolder folder,
        Observer watcher,
        CancellationToken cancellation
    ) => driver.Drive(run, folder, Evaluator.Inline, watcher, cancellation);

    public void Dispose() => shared.Dispose();
}
