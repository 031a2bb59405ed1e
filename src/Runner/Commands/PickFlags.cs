using System.CommandLine;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

/// <summary>The flags that say how to read a table of designs, and what is wanted of one.</summary>
internal sealed class PickFlags
{
    private readonly Option<string> weights = Flags.Value(
        "--weights",
        "LIST",
        "How much each objective matters: 3,1 in order, or mass=3 by name, where the others weigh 1."
    );

    private readonly Option<string[]> limits = new("--limit")
    {
        HelpName = "CONDITION",
        Description = "Keep to designs such as \"mass<=3\" or metal=steel. May be repeated.",
    };

    private readonly Option<string> columns = Flags.Columns();
    private readonly Option<string> maximize = Flags.Maximize();
    private readonly TableFlags format;
    private readonly Option<string>[] reading;

    public PickFlags(Command command, Terminal terminal)
    {
        command.Add(weights);
        command.Add(limits);
        int others = command.Options.Count;
        command.Add(columns);
        command.Add(maximize);
        format = new TableFlags(command, terminal);
        reading = [.. command.Options.Skip(others).OfType<Option<string>>()];
    }

    public ColumnChoice Choice(ParseResult parsed) => new(parsed.GetValue(columns), parsed.GetValue(maximize));

    public TableOptions Options(ParseResult parsed) => format.Options(parsed);

    public Limit[] LimitsOn(FrontTable table, ParseResult parsed) =>
        Array.ConvertAll(parsed.GetValue(limits) ?? [], text =>
            new Place(limits.Name).Blame(() => Limit.Parse(text, table))
        );

    public double[]? WeightsOn(FrontTable table, ParseResult parsed) =>
        parsed.GetValue(weights) is { } list ? Weights.Parse(list, table.ObjectiveNames) : null;

    /// <summary>The given flags that say how to read the table, with their values.</summary>
    public IEnumerable<string> ReadingWords(ParseResult parsed) =>
        reading.SelectMany(option => parsed.GetValue(option) is { } value ? [option.Name, value] : (string[])[]);
}
