using MoeaKit.Core;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Does pieces of work from this process's own copy of the experiment. A worker and the first process use it alike.
/// </summary>
internal sealed class WorkExecutor(Experiment experiment, ILogger log, CancellationToken cancellation)
{
    private readonly Dictionary<string, ProblemEntry> problems = experiment.Problems.ToDictionary(problem =>
        problem.Label
    );
    private readonly RunDriver driver = new(log);

    /// <summary>
    /// Starts the jobs, each of which asks for work until the token fires. The task ends when they all have.
    /// </summary>
    public Task Start(int jobs, Func<int, WorkResult?, WorkItem?> next) =>
        Task.Factory.StartNew(
            () => JobPool.ForEach([.. Enumerable.Range(0, jobs)], jobs, (job, _) => Work(last => next(job, last))),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private void Work(Func<WorkResult?, WorkItem?> next)
    {
        try
        {
            for (WorkResult? last = null; last is not null || !cancellation.IsCancellationRequested;)
                last = next(last) is { } item ? Do(item) : null;
        }
        catch (OperationCanceledException)
        {
            // Whatever it held is handed out again.
        }
    }

    private WorkResult Do(WorkItem item)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            ProblemEntry problem = problems[item.Problem];
            if (item.Design is null)
                return DoRun(item, problem);
            bool lacksFolder = problem.Problem is FolderProblem && item.RunFolder is null;
            return lacksFolder ? EvaluateInScratch(item, problem) : Evaluate(item, problem);
        }
        catch (Exception error) when (error is not OperationCanceledException || !cancellation.IsCancellationRequested)
        {
            return new(item.Id) { Error = error.Message };
        }
    }

    private WorkResult Evaluate(WorkItem item, ProblemEntry problem)
    {
        var candidate = new Candidate(problem.Problem, item.Evaluation, item.Design);
        var context = new EvaluationContext(item.RunFolder, item.Attempt, cancellation);
        (Solution solution, double seconds) = new Trial(candidate, context).Evaluate();
        if (solution.IsFailed)
            cancellation.ThrowIfCancellationRequested();
        return WorkResult.Of(item.Id, solution, seconds);
    }

    private WorkResult EvaluateInScratch(WorkItem item, ProblemEntry problem)
    {
        using var scratch = new ScratchFolder();
        WorkResult result = Evaluate(item with { RunFolder = scratch.Path }, problem);
        return result with { Folder = FolderParcel.Pack(scratch.Folders, item.Evaluation) };
    }

    private WorkResult DoRun(WorkItem item, ProblemEntry problem)
    {
        PlannedRun run = experiment.RunOf(
            problem,
            problem.Algorithms.First(algorithm => algorithm.Label == item.Algorithm),
            item.Run
        );
        var scratch = new ResultsFolder(Directory.CreateTempSubdirectory("moeakit-").FullName);
        try
        {
            driver.Drive(run, scratch, Evaluator.Inline, null, cancellation);
            return new(item.Id) { Files = scratch.Export(run) };
        }
        finally
        {
            Discard(scratch.Root);
        }
    }

    private void Discard(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows a virus scanner may hold a new file open, which is no reason to lose the run.
            log.Information("{Folder} could not be removed: {Reason}", folder, error.Message);
        }
    }
}
