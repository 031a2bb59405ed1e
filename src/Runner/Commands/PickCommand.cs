using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Runner.Input;
using MoeaKit.Runner.Measuring;
using MoeaKit.Runner.Picking;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Results;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class PickCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "A front, usually fronts/PROBLEM.csv in a results folder; - for standard input." };
    private readonly Option<string> weights = Flags.Value("--weights", "LIST", "How much each objective matters: 3,1 in order, or mass=3 by name, where the others weigh 1.");
    private readonly Option<string[]> limits = new("--limit") { HelpName = "CONDITION", Description = "Keep to designs such as \"mass<=3\" or metal=steel. May be repeated." };
    private readonly Option<string> columns = Flags.Columns();
    private readonly Option<string> maximize = Flags.Maximize();
    private readonly TableFlags format;
    private readonly Terminal terminal;

    public PickCommand(Terminal terminal) : base("pick",
        "Choose one design of a front: the knee, or the best for weights or within limits.\nExample: moeakit pick results/beam/fronts/beam.csv --limit \"mass<=3\"")
    {
        this.terminal = terminal;
        Add(file);
        foreach (Option option in (Option[])[weights, limits, columns, maximize]) Add(option);
        format = new TableFlags(this, terminal);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        var table = FrontTable.Read(path, new ColumnChoice(parsed.GetValue(columns), parsed.GetValue(maximize)), format.Options(parsed));
        Limit[] conditions = [.. (parsed.GetValue(limits) ?? [])
            .Select(text => new Place(limits.Name).Blame(() => Limit.Parse(text, table)))];
        double[]? weighting = parsed.GetValue(weights) is { } list ? Weights.Parse(list, table.ObjectiveNames) : null;
        Picked picked = table.File.Blame(() => Picker.Pick(table, conditions, weighting));

        if (picked.Penalized > 0)
        {
            string effect = $"the choice passes over {Numbers.Count(picked.Penalized, "design")}";
            string NameOf(int objective) => InputException.Quote(table.ObjectiveNames[objective]);
            terminal.Note($"warning: {PenaltyNotes.Of(picked.Penalties, table.Signs, NameOf, effect)}");
        }
        if (FrontColumns.LaterFolderOf(path) is { } later) terminal.Note($"There are later results in {later}, beside this file's results folder.");
        terminal.Note($"{table.PlaceOf(picked.Row)}: {picked.Reason}");
        Print(table, picked.Row);
    }

    private void Print(FrontTable table, int row)
    {
        string Cell(int column) => table.UnitOf(column) is { } unit && table.Text(row, column).Length > 0
            ? $"{table.Text(row, column)} {unit}"
            : table.Text(row, column);

        int nameWidth = table.Shown.Max(column => table.Names[column].Length);
        int valueWidth = table.Objectives.Max(column => Cell(column).Length);
        foreach (int column in table.Shown)
        {
            string line = $"{table.Names[column].PadRight(nameWidth)}  {Cell(column)}";
            if (Array.IndexOf(table.Objectives, column) is >= 0 and int objective)
            {
                string goal = table.Signs.Maximized[objective] ? "maximised" : "minimised";
                line = $"{line.PadRight(nameWidth + 2 + valueWidth)}  ({goal})";
            }
            terminal.Out.WriteLine(Terminal.Printable(line));
        }
    }
}
