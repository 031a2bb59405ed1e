using System.CommandLine;
using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class SuggestCommand : Command
{
    private const int MostSuggestions = 1000;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "An experiment file whose problem has a 'known' table of trials.",
    };
    private readonly Option<string> count = Flags.Value(
        "--count",
        "N",
        "How many trials to suggest. By default, 1.",
        "-n"
    );
    private readonly Option<bool> append = new("--append")
    {
        Description = "Also add them to the 'known' file, as rows with empty results.",
    };
    private readonly Option<string> label = Flags.Value("--problem", "NAME", "Which problem, if the file has several.");
    private readonly Terminal terminal;

    public SuggestCommand(Terminal terminal)
        : base(
            "suggest",
            "Suggest the next trials to run by hand, from those in a CSV file or a workbook.\n"
                + "Example: moeakit suggest coating.yaml --count 4 --append"
        )
    {
        this.terminal = terminal;
        Add(file);
        foreach (Option option in (Option[])[count, append, label])
            Add(option);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        int wanted = parsed.Get<int>(count, min: 1, MostSuggestions) ?? 1;
        Experiment experiment = ExperimentReader.Read(YamlReader.ReadFile(path), path, Catalog.BuiltIn());
        ProblemEntry entry = ProblemIn(experiment, parsed.GetValue(label), new Place(path));
        Problem problem = entry.Problem;
        if (problem.Variables.FirstOrDefault(variable => !new Ehvi().Handles(variable.Kind)) is { } order)
            throw new Place(path).Error($"'{order.Name}' is a permutation, which has no model. Make it a choice.");

        string known = Path.Combine(Path.GetDirectoryName(path) ?? "", entry.Earlier.Source!);
        GuardedFile? target = parsed.GetValue(append) ? new GuardedFile(known) : null;
        TrialTable table = TrialReader.Read(known, problem);
        foreach (string note in SuggestionNotes.OnTrials(known, table))
            terminal.Note(note);

        Suggester suggester = new(problem, table.Trials, experiment.Seed, entry.Reference)
        {
            Start = entry.Start.Designs,
        };
        List<Suggestion> suggestions = suggester.Next(wanted);
        int[] rows =
            target is null || suggestions.Count == 0
                ? []
                : TrialAppender.Append(target, table.Layout, problem, suggestions.Select(each => each.Design));

        Csv.Write(terminal.Out, SuggestionTable.Rows(problem, suggestions));
        terminal.Out.Flush();
        foreach (string note in SuggestionNotes.OnSuggestions(known, suggestions, wanted, rows))
            terminal.Note(note);
    }

    private static ProblemEntry ProblemIn(Experiment experiment, string? label, Place file)
    {
        ProblemEntry[] able = [.. experiment.Problems.Where(problem => problem.Earlier.Source is not null)];
        string[] labels = [.. able.Select(problem => problem.Label)];
        if (able.Length == 0)
            throw file.Error("no problem has a table of trials. Give it a line such as 'known: trials.xlsx'.");
        if (label is not null)
        {
            return Array.Find(able, problem => problem.Label.Equals(label, StringComparison.OrdinalIgnoreCase))
                ?? throw new Place("--problem").Error(Spelling.Unknown("problem with 'known'", label, labels));
        }
        return able is [var only]
            ? only
            : throw file.Error($"{string.Join(" and ", labels)} each have 'known'. Name one with --problem.");
    }
}
