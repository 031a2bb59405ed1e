using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>Takes one run through the optimisation loop, with its journal, history and log, and saves it.</summary>
internal sealed class RunDriver(ILogger log)
{
    private const string PendingName = "pending.csv";
    private const string ClockName = "seconds.txt";

    private int suggested;

    public void Drive(
        PlannedRun run,
        ResultsFolder folder,
        Evaluator evaluator,
        Observer? watcher,
        CancellationToken cancellation
    )
    {
        ProblemEntry entry = run.Problem;
        string pendingPath = folder.PathOf(run, PendingName);
        using FileStream? journal = entry.IsJournalled ? folder.OpenJournal(run) : null;
        using FileStream? pending = entry.IsJournalled ? new ResultStream(pendingPath, FileMode.OpenOrCreate) : null;
        using SlowSelectionWatch? watch = SlowSelectionWatch.Suits(run) ? new(() => SuggestEstimates(run)) : null;
        var history = HistoryRecorder.For(run);
        var logger = new RunLogger(run, log);
        RunClock clock = ClockOf(run, folder);
        FolderKeeper? keeper = KeeperOf(run, folder);
        OptimizeOptions options = OptionsOf(entry) with
        {
            Evaluator = evaluator,
            Observers = [.. new Observer?[] { keeper, watcher, logger, history, clock, watch }.OfType<Observer>()],
            Journal = journal,
            PendingJournal = pending,
            RunFolder = Path.GetDirectoryName(Path.GetFullPath(pendingPath)),
            SecondsSpent = clock.Earlier,
        };

        Result result = run.Algorithm.Instance.Optimize(
            entry.Problem,
            entry.Evaluations,
            run.Seed,
            options,
            cancellation
        );
        TimeSpan time = clock.Note();
        if (result.StopReason == StopReason.Canceled)
            throw new OperationCanceledException(cancellation);
        folder.Save(run, result, history.EndingWith(result), time);
        logger.Ended(result, time);
        keeper?.Finish();

        // A run that stopped early keeps its designs that are out, in case it is given longer.
        pending?.Dispose();
        if (pending is not null && result.Evaluations >= entry.Evaluations)
            File.Delete(pendingPath);
    }

    /// <summary>
    /// Takes a finished run again to where its record says that it ended. A journalled one is replayed, and its problem
    /// evaluates nothing.
    /// </summary>
    public static (Result Result, IReadOnlyList<Snapshot> History) Retrace(
        PlannedRun run,
        ResultsFolder folder,
        RunRecord record,
        CancellationToken cancellation
    )
    {
        ProblemEntry entry = run.Problem;
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using FileStream? journal = entry.IsJournalled ? folder.OpenJournal(run) : null;
        using MemoryStream? pending = entry.IsJournalled ? new() : null;
        var history = HistoryRecorder.For(run);
        OptimizeOptions options = OptionsOf(entry) with
        {
            Evaluator = new RationedEvaluator(entry.IsJournalled ? 0 : record.Evaluations, ended),
            Observers = [history],
            Asynchronous = record.Asynchronous,
            Revision = record.Revision,
            Journal = journal,
            PendingJournal = pending,
            Stop = entry.Stop with { Seconds = null },
        };

        Algorithm algorithm = run.Algorithm.Instance;
        Result result = algorithm.Optimize(entry.Problem, entry.Evaluations, run.Seed, options, ended.Token);
        cancellation.ThrowIfCancellationRequested();
        return (result, history.EndingWith(result));
    }

    private static OptimizeOptions OptionsOf(ProblemEntry entry) =>
        new()
        {
            InitialDesigns = entry.Start.Designs,
            Known = entry.Known,
            OutElsewhere = entry.OutElsewhere,
            Asynchronous = entry.Asynchronous,
            Retries = entry.Retries,
            Reference = entry.Reference,
            Stop = entry.Stop,
        };

    private static FolderKeeper? KeeperOf(PlannedRun run, ResultsFolder folder)
    {
        if (run.Problem.Problem is not FolderProblem problem)
            return null;
        var keeper = new FolderKeeper(problem, folder.PathOf(run, ""));
        List<Solution> journalled = [];
        folder.ReadJournal(run, journalled.AddRange);
        keeper.Resume(journalled);
        return keeper;
    }

    private static RunClock ClockOf(PlannedRun run, ResultsFolder folder)
    {
        if (!run.Problem.IsJournalled)
            return new RunClock(path: null, atLeast: 0);
        bool hasEndedBefore = File.Exists(folder.PathOf(run, ResultsFolder.RecordName));
        return new RunClock(folder.PathOf(run, ClockName), hasEndedBefore ? folder.RecordOf(run).Seconds : 0);
    }

    private void SuggestEstimates(PlannedRun run)
    {
        if (Interlocked.Exchange(ref suggested, 1) == 0)
            log.Warning(
                "{Run}: exact hypervolume selection is slow in so many objectives. "
                    + "Give the algorithm 'method: monte-carlo' for a far quicker run.",
                run.ToString()
            );
    }
}
