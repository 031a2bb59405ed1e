using MoeaKit.Runner.Terminals;
using Spectre.Console;

namespace MoeaKit.Runner.Reporting;

internal static class TerminalTables
{
    public static void Print(Terminal terminal, IEnumerable<TextTable> tables)
    {
        IAnsiConsole console = terminal.Tables();
        foreach (TextTable table in tables.Where(table => !table.IsDetail))
        {
            console.Write(new Text(Terminal.Printable(table.Title) + "\n", new Style(decoration: Decoration.Bold)));
            console.Write(GridOf(table));
            foreach (string note in table.Notes)
                console.Write(new Text(Terminal.Printable(note) + "\n"));
            console.WriteLine();
        }
    }

    private static Table GridOf(TextTable table)
    {
        var grid = new Table { Border = Console.IsOutputRedirected ? TableBorder.Ascii2 : TableBorder.Rounded };
        foreach (TextTable.Column column in table.Columns)
            grid.AddColumn(
                new TableColumn(new Text(Terminal.Printable(column.Header)))
                {
                    Alignment = column.IsNumeric ? Justify.Right : Justify.Left,
                    NoWrap = column.IsNumeric,
                }
            );
        foreach (TextTable.Row row in table.Rows)
            grid.AddRow(
                row.Cells.Select(cell => new Text(
                    Terminal.Printable(cell),
                    new Style(decoration: row.IsBest ? Decoration.Bold : Decoration.None)
                ))
            );
        return grid;
    }
}
