using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Storing;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class PickCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A front, usually fronts/PROBLEM.csv in a results folder; - for standard input.",
    };
    private readonly PickFlags flags;
    private readonly Terminal terminal;

    public PickCommand(Terminal terminal)
        : base(
            "pick",
            "Choose one design of a front: the knee, or the best for weights or within limits.\n"
                + "Example: moeakit pick results/beam/fronts/beam.csv --limit \"mass<=3\""
        )
    {
        this.terminal = terminal;
        Add(file);
        flags = new PickFlags(this, terminal);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        var table = FrontTable.Read(path, flags.Choice(parsed), flags.Options(parsed));
        Limit[] conditions = flags.LimitsOn(table, parsed);
        double[]? weighting = flags.WeightsOn(table, parsed);
        Picked picked = table.File.Blame(() => Picker.Pick(table, conditions, weighting));

        if (picked.Penalized > 0)
        {
            string effect = $"the choice passes over {Numbers.Count(picked.Penalized, "design")}";
            string NameOf(int objective) => InputException.Quote(table.ObjectiveNames[objective]);
            terminal.Note($"warning: {PenaltyNotes.Of(picked.Penalties, table.Signs, NameOf, effect)}");
        }
        if (FrontColumns.LaterFolderOf(path) is { } later)
            terminal.Note($"There are later results in {later}, beside this file's results folder.");
        terminal.Note($"{table.PlaceOf(picked.Row)}: {picked.Reason}");
        Print(table, picked.Row);
    }

    private void Print(FrontTable table, int row)
    {
        string Cell(int column) =>
            table.UnitOf(column) is { } unit && table.Text(row, column).Length > 0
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
