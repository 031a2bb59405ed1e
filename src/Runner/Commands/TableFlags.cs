using System.CommandLine;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

/// <summary>The flags that settle how a file is written, where the file itself leaves it open.</summary>
internal sealed class TableFlags
{
    private readonly Option<string> separator = Flags.Value(
        "--separator",
        "NAME",
        "What splits a row: space, tab, comma or semicolon. By default, as the file shows."
    );
    private readonly Option<string> mark = Flags.Value(
        "--decimal",
        "MARK",
        "The decimal mark, point or comma, which settles what 1,234 means."
    );
    private readonly Option<string> header = Flags.Value(
        "--header",
        "yes|no",
        "Whether the first row names the columns. By default, if it holds no number."
    );
    private readonly Option<string> sheet = Flags.Value(
        "--sheet",
        "NAME",
        "The sheet of an .xlsx workbook to read. By default, the first with a table."
    );
    private readonly Terminal terminal;

    public TableFlags(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        foreach (Option option in (Option[])[separator, mark, header, sheet])
            command.Add(option);
    }

    public TableOptions Options(ParseResult parsed) =>
        new()
        {
            Separator = Choice(parsed, separator, ["space", "tab", "comma", "semicolon"], " \t,;"),
            DecimalMark = Choice(parsed, mark, ["point", "comma"], ".,"),
            HasHeader = parsed.Get<bool>(header),
            Sheet = parsed.GetValue(sheet),
            HasFlags = true,
            Note = terminal.Note,
        };

    private static char? Choice(ParseResult parsed, Option<string> flag, string[] names, string signs)
    {
        if (parsed.GetValue(flag) is not { } text)
            return null;
        for (int i = 0; i < names.Length; i++)
        {
            if (text.Equals(names[i], StringComparison.OrdinalIgnoreCase) || (text.Length == 1 && text[0] == signs[i]))
                return signs[i];
        }
        throw new Place(flag.Name).Error(Spelling.Unknown("value", text, names));
    }
}
