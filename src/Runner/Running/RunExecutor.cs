using System.Collections.Concurrent;
using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Gets a list of runs done. A benchmark's run takes one job. The runs of a user's problem share all the jobs, one
/// evaluation at a time, so that even a single run can use them.
/// </summary>
internal sealed class RunExecutor(ResultsFolder folder, Backend backend, ILogger log)
{
    private readonly RunDriver driver = new(log);

    /// <summary>
    /// A run that fails is logged and left unfinished, and the others go on. A folder that cannot be written stops them
    /// all.
    /// </summary>
    public void Execute(IReadOnlyList<PlannedRun> runs, RunProgress progress, CancellationToken cancellation)
    {
        ExplainChoices(runs);
        WarnOfIdleJobs(runs);
        IEnumerable<ProblemEntry> entries = runs.Select(run => run.Problem).DistinctBy(entry => entry.Label);
        foreach (string advice in entries.SelectMany(SizeAdvice.OnBudget))
            log.Warning("{Advice}", advice);
        using var problems = new OpenProblems(runs.Select(run => run.Problem), log, cancellation);
        var hopeless = new ConcurrentDictionary<string, bool>();
        JobPool.ForEach(runs, backend.RunsAtOnce, (run, _) =>
        {
            cancellation.ThrowIfCancellationRequested();
            RunProgress.Watcher watcher = progress.Begin(run);
            try
            {
                if (!hopeless.ContainsKey(run.Problem.Label))
                    Execute(run, watcher, cancellation);
            }
            catch (EvaluationException error)
            {
                if (hopeless.TryAdd(run.Problem.Label, true))
                    log.Error("{Problem} was given up. {Reason}", run.Problem.Label, error.Message);
            }
            catch (OutOfMemoryException)
            {
                log.Error("{Run} failed: {Reason}", run.ToString(), SizeAdvice.OnMemory(run));
            }
            catch (InvalidDataException error)
            {
                throw new Place(folder.JournalOf(run)).Error(error.Message);
            }
            catch (Exception error)
                when (error is not (OperationCanceledException or IOException or UnauthorizedAccessException))
            {
                log.Error(error, "{Run} failed: {Reason}", run.ToString(), error.Message);
            }
            problems.Ended(run);
            watcher.End();
        });
    }

    private void Execute(PlannedRun run, Observer watcher, CancellationToken cancellation)
    {
        if (run.Problem.IsJournalled)
            driver.Drive(run, folder, backend.EvaluatorFor(run), watcher, cancellation);
        else
            backend.DoWhole(run, folder, watcher, cancellation);
    }

    private void ExplainChoices(IReadOnlyList<PlannedRun> runs)
    {
        foreach (PlannedRun run in runs.DistinctBy(run => (run.Problem.Label, run.Algorithm.Label)))
        {
            if (run.Algorithm.Instance is not Auto auto)
                continue;
            ProblemEntry entry = run.Problem;
            string choice = auto.Explain(entry.Problem, entry.Evaluations);
            log.Notice().Information("{Problem}: {Auto} chose {Choice}.", entry.Label, run.Algorithm.Label, choice);
        }
    }

    private void WarnOfIdleJobs(IReadOnlyList<PlannedRun> runs)
    {
        int jobs = backend.Jobs;
        if (runs.Sum(run => (long)MostAtOnce(run)) >= jobs)
            return;
        IEnumerable<PlannedRun> parallel = runs.Where(run =>
            run.Problem.IsJournalled && run.Problem.Problem.IsThreadSafe
        );
        foreach (string label in parallel.Select(run => run.Algorithm.Label).Distinct())
        {
            log.Warning(
                "{Algorithm} asks for too few designs at a time to keep {Jobs} jobs busy, so some will be idle. "
                    + "Give it 'batch: {Batch}', or set 'asynchronous: true'.",
                label,
                jobs,
                (jobs + runs.Count - 1) / runs.Count
            );
        }

        int MostAtOnce(PlannedRun run) => run.Problem.Asynchronous ? jobs : run.Chosen.BatchSize ?? jobs;
    }
}
