using System.CommandLine;
using System.Diagnostics;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Reporting;
using MoeaKit.Runner.Running;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;
using MoeaKit.Runner.Terminals;
using Serilog;
using Serilog.Core;

namespace MoeaKit.Runner.Commands;

/// <summary>Follows an experiment from its file to its tables.</summary>
internal sealed class RunCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "The experiment, in YAML or JSON." };
    private readonly Option<string> output = Flags.Value(
        "--out",
        "DIR",
        "The results folder. By default, results/NAME.",
        "-o"
    );
    private readonly Option<string> jobs = Flags.Jobs();
    private readonly Option<bool> acceptChanges = new("--accept-changes")
    {
        Description = "Keep the journal of a model that was mended without changing its answers.",
    };
    private readonly Option<string> shard = Flags.Value(
        "--shard",
        "K/N",
        "Do share K of N of the runs, by default into results/NAME-shard-K. 'moeakit report' merges the shares."
    );
    private readonly ClusterFlags cluster;
    private readonly Terminal terminal;
    private readonly Interrupt interrupt;

    public RunCommand(Terminal terminal, Interrupt interrupt)
        : base(
            "run",
            "Run an experiment, print its tables and write its results folder.\n"
                + "Example: moeakit run experiments/quickstart.yaml --out results/first"
        )
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(file);
        Add(output);
        Add(jobs);
        Add(acceptChanges);
        Add(shard);
        cluster = new ClusterFlags(
            this,
            Flags.Value("--listen", "HOST:PORT", "Let workers join here and help. With --jobs 0 they do all the work.")
        );
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        Listener? listener = cluster.ForFirst(parsed);
        int jobCount = parsed.Jobs(jobs, min: listener is null ? 1 : 0);
        Shard? share = parsed.GetValue(shard) is { } text ? Shard.Parse(text, new Place(shard.Name)) : null;
        if (parsed.GetValue(output) is "")
            throw new Place(output.Name).Error("the folder's name is empty. Name one, or leave the flag out.");
        terminal.DivertConsole();
        Experiment experiment = ExperimentReader.ReadFile(parsed.GetRequiredValue(file), Catalog.BuiltIn());
        PlannedRun[] runs = [.. share?.Of(experiment) ?? experiment.Runs];
        var imports = FrontImport.Read(runs, parsed.GetRequiredValue(file));

        CancellationToken cancellation = interrupt.WindDown();
        try
        {
            string name = share is null ? experiment.Name : Invariant($"{experiment.Name}-shard-{share.Number}");
            using FolderClaim claim = FolderClaim.For(
                experiment,
                name,
                parsed.GetValue(output),
                parsed.GetValue(acceptChanges),
                terminal.Note
            );
            return Run(new Assignment(experiment, runs, claim.Folder, jobCount, listener), imports, cancellation);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Note(
                $"error: The results cannot be written: {error.Message.TrimEnd('.')}. "
                    + "All that was saved is kept: free some space, mend the permissions or close the file "
                    + "in any other program, and the same command goes on from there."
            );
            return ExitStatus.Failed;
        }
    }

    private int Run(Assignment assignment, FrontImport imports, CancellationToken cancellation)
    {
        (Experiment experiment, PlannedRun[] runs, ResultsFolder folder, int jobCount, _) = assignment;
        using Logger log = RunLog.Open(folder, terminal);
        long start = Stopwatch.GetTimestamp();
        var live = new LiveReport(experiment, folder, log) { Started = page => Tell(log, $"Follow it in {page}") };
        try
        {
            imports.CopyInto(folder, log, cancellation);
            KeepKnown(experiment, folder, log);
            new RunRepair(folder, log, cancellation).Mend(experiment.Runs, Math.Max(jobCount, 1));
            CompleteRuns(assignment, live, log, cancellation);
            new Publisher(experiment, folder, terminal).Publish(Math.Max(jobCount, 1), cancellation);
        }
        catch (OperationCanceledException)
        {
            foreach (ProblemEntry problem in experiment.Problems.Where(problem => problem.IsJournalled))
            {
                Tell(log, $"{problem.Label}: gathering the best from its journals. Another Ctrl-C skips this.");
                var front = new CombinedFront(experiment, problem, folder) { Note = terminal.Note };
                if (front.Write() is > 0 and int size)
                    Tell(
                        log,
                        $"{problem.Label}: every evaluation is in its journal, "
                            + $"and the best {Numbers.Count(size, "trade-off")} so far "
                            + $"in {folder.CombinedFrontOf(problem)}."
                    );
            }
            live.Interrupted();
            Tell(log, $"Interrupted. {Finished(runs, folder)} kept in {folder.Root}; the same command does the rest.");
            return ExitStatus.Interrupted;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            log.Information(error, "The results cannot be written.");
            throw;
        }

        Tell(
            log,
            $"{Finished(runs, folder)} saved in {folder.Root}, "
                + $"after {ProgressDisplay.Duration(Stopwatch.GetElapsedTime(start).TotalSeconds)}."
        );
        return runs.All(folder.IsFinished) ? ExitStatus.Done : ExitStatus.Failed;
    }

    private static void KeepKnown(Experiment experiment, ResultsFolder folder, ILogger log)
    {
        KnownCopy.Write(folder, experiment);
        foreach (ProblemEntry problem in experiment.Problems.Where(problem => problem.Earlier.Source is not null))
        {
            foreach (string warning in problem.Earlier.Warnings)
                log.Warning("{Warning}", warning);
            string results = Numbers.Count(problem.Known.Count, "known result");
            string waiting = Numbers.Count(problem.OutElsewhere.Count, "design");
            Tell(log, $"{problem.Label}: {problem.Earlier.Source} has {results}, and {waiting} still out.");
        }
    }

    private void CompleteRuns(Assignment assignment, LiveReport live, ILogger log, CancellationToken cancellation)
    {
        (Experiment experiment, PlannedRun[] runs, ResultsFolder folder, int jobCount, Listener? listener) = assignment;
        PlannedRun[] pending = [.. runs.Where(run => !folder.IsFinished(run) || IsOutdated(run))];
        foreach (string label in pending.Where(folder.IsFinished).Select(run => run.Problem.Label).Distinct())
            Tell(log, $"{label}: its known results have changed, so its runs take them in. Journals are kept.");
        int kept = runs.Length - pending.Length;
        Tell(
            log,
            $"{experiment.Name}: {Numbers.Count(pending.Length, "run")} to "
                + $"do{(kept > 0 ? Invariant($" ({kept:N0} already finished)") : "")}, "
                + $"with {Numbers.Count(jobCount, "job")}, into {folder.Root}."
        );
        if (pending.Length == 0)
            return;

        var progress = new RunProgress(pending);
        void ExecuteAt(Backend backend)
        {
            var executor = new RunExecutor(folder, backend, log);
            var display = new ProgressDisplay(terminal, progress.Read);
            live.While(progress.Read, () => display.While(() => executor.Execute(pending, progress, cancellation)));
        }

        if (listener is null)
        {
            using var here = new LocalBackend(jobCount, log);
            ExecuteAt(here);
        }
        else
        {
            Coordinator.Host(listener, experiment, jobCount, log, ExecuteAt, cancellation);
        }

        bool IsOutdated(PlannedRun run) => !ResultsFolder.IsCurrent(run, folder.RecordOf(run));
    }

    private static string Finished(PlannedRun[] runs, ResultsFolder folder) =>
        Invariant($"{runs.Count(folder.IsFinished):N0} of {Numbers.Count(runs.Length, "run")} finished and");

    private static void Tell(ILogger log, string message) => log.Notice().Information("{Message}", message);

    /// <summary>
    /// What this process is to do: which of the experiment's runs, into which folder, and with what help.
    /// </summary>
    private sealed record Assignment(
        Experiment Experiment,
        PlannedRun[] Runs,
        ResultsFolder Folder,
        int Jobs,
        Listener? Listener
    );
}
