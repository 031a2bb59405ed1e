using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Reporting;

internal static partial class MarkdownTables
{
    public static void Write(TextWriter writer, string title, IEnumerable<TextTable> tables)
    {
        writer.WriteLine($"# {Escape(title)}");
        foreach (TextTable table in tables)
        {
            writer.WriteLine($"\n## {Escape(table.Title)}\n");
            WriteRow(writer, table.Columns.Select(column => Escape(column.Header)));
            WriteRow(writer, table.Columns.Select(column => column.IsNumeric ? "--:" : "---"));
            foreach (TextTable.Row row in table.Rows)
                WriteRow(
                    writer,
                    row.Cells.Select(cell =>
                        row.IsBest && cell.Trim().Length > 0 ? $"**{Escape(cell.Trim())}**" : Escape(cell)
                    )
                );
            foreach (string note in table.Notes)
                writer.WriteLine($"\n{Escape(note)}");
        }
    }

    private static void WriteRow(TextWriter writer, IEnumerable<string> cells) =>
        writer.WriteLine($"| {string.Join(" | ", cells)} |");

    private static string Escape(string text) => Markup().Replace(text.ReplaceLineEndings(" "), @"\$0");

    // What is markup anywhere, and what starts a list at the head of a line.
    [GeneratedRegex(@"[\\`*_\[\]<>|#&~$]|^[-+](?= )|(?<=^\d+)[.)](?= )")]
    private static partial Regex Markup();
}
