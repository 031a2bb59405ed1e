using System.CommandLine;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Reporting;
using MoeaKit.Runner.Storing;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

/// <summary>Scores results folders again, alone or merged, with none of the user's code.</summary>
internal sealed class ReportCommand : Command
{
    private readonly Argument<string[]> folders = new("DIR")
    {
        Description = "Results folders. Several are merged.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> output = Flags.Value(
        "--out",
        "DIR",
        "Where to write. By default the folder itself or, for several, results/NAME.",
        "-o"
    );
    private readonly Option<string> jobs = Flags.Jobs();
    private readonly Option<string> against = Flags.Value(
        "--against",
        "ALGORITHM",
        "The one that the others are tested against. By default the first."
    );
    private readonly Terminal terminal;
    private readonly Interrupt interrupt;

    public ReportCommand(Terminal terminal, Interrupt interrupt)
        : base(
            "report",
            "Make the tables and report again, from one results folder or several.\n"
                + "Example: moeakit report results/study-shard-* --out results/study"
        )
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(folders);
        Add(output);
        Add(jobs);
        Add(against);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        string[] paths = Wildcards.Expand(parsed.GetRequiredValue(folders));
        string? chosen = parsed.GetValue(output);
        int jobCount = parsed.Jobs(jobs);
        if (paths.Contains("") || chosen is "")
            throw new Place("moeakit report").Error(
                "a folder's name is empty. Name a results folder, such as results/NAME."
            );
        var catalog = Catalog.BuiltIn();
        StoredFolder[] inputs =
        [
            .. paths.DistinctBy(StoredFolder.RealPath).Select(path => StoredFolder.Open(path, catalog)),
        ];
        string? baseline = parsed.GetValue(against) is { } name ? LabelOf(name, inputs) : null;
        CancellationToken cancellation = interrupt.WindDown();

        if (
            inputs is [var only]
            && (chosen is null || StoredFolder.RealPath(chosen) == StoredFolder.RealPath(only.Folder.Root))
        )
        {
            using var claim = new FolderClaim(only.Folder.Root, terminal.Note);
            Publish(only.Experiment, claim.Folder, baseline, jobCount, cancellation);
        }
        else
        {
            Merge(inputs, chosen, catalog, baseline, jobCount, cancellation);
        }
    }

    private string LabelOf(string name, StoredFolder[] inputs)
    {
        var algorithms = inputs.SelectMany(input => input.Experiment.Problems[0].Algorithms);
        string[] labels = [.. algorithms.Select(algorithm => algorithm.Label).Distinct()];
        return labels.Contains(name)
            ? name
            : throw new Place(against.Name).Error(Spelling.Unknown("algorithm label", name, labels));
    }

    private void Merge(
        StoredFolder[] inputs,
        string? chosen,
        Catalog catalog,
        string? baseline,
        int jobCount,
        CancellationToken cancellation
    )
    {
        Manifest manifest = ManifestMerge.Of(inputs, terminal.Note);
        ResultsFolder[] sources = [.. inputs.Select(input => input.Folder)];
        var origin = new StoredOrigin(manifest, new Place("the merged manifest"), catalog, sources);
        Experiment experiment = StoredExperiment.Read(origin);
        foreach (ProblemEntry problem in experiment.Problems)
            KnownCopy.Count(problem, manifest.Columns[problem.Label]!);
        var runs = new RunMerge(experiment, inputs, terminal.Note, cancellation);

        using FolderClaim claim = FolderClaim.ForMerge(
            experiment.Name,
            manifest,
            chosen,
            path => inputs.Any(input => input.Holds(path)),
            terminal.Note
        );
        KnownCopy.Write(claim.Folder, experiment);
        runs.CopyInto(claim.Folder, cancellation);
        foreach ((string problem, PluginAnswers kept) in origin.Answers)
            kept.Write(claim.Folder, problem);
        Publish(experiment, claim.Folder, baseline, jobCount, cancellation);
    }

    private void Publish(
        Experiment experiment,
        ResultsFolder folder,
        string? baseline,
        int jobCount,
        CancellationToken cancellation
    )
    {
        new Publisher(experiment, folder, terminal) { Baseline = baseline }.Publish(jobCount, cancellation);
        int planned = experiment.Runs.Count();
        int finished = experiment.Runs.Count(folder.IsFinished);
        if (finished < planned)
        {
            terminal.Note(
                $"warning: {Numbers.Count(planned - finished, "run")} missing, "
                    + $"which 'moeakit run FILE --out \"{folder.Root}\"' will do:"
            );
            foreach (string line in Missing(experiment, folder))
                terminal.Note($"  {line}");
        }
        terminal.Note(Invariant($"{finished:N0} of {Numbers.Count(planned, "run")} reported in {folder.Root}."));
    }

    /// <summary>
    /// A line for each algorithm and problem that has unfinished runs, such as "nsga2 on zdt1: 2, 5-7".
    /// </summary>
    private static IEnumerable<string> Missing(Experiment experiment, ResultsFolder folder) =>
        from run in experiment.Runs
        where !folder.IsFinished(run)
        group run.Number by (Algorithm: run.Algorithm.Label, Problem: run.Problem.Label) into numbers
        let ranges = numbers.Index().GroupBy(pair => pair.Item - pair.Index, pair => pair.Item)
        select $"{numbers.Key.Algorithm} on {numbers.Key.Problem}: "
            + string.Join(
                ", ",
                ranges.Select(range =>
                    range.Count() == 1 ? Numbers.Format(range.First()) : Invariant($"{range.First()}-{range.Last()}")
                )
            );
}
