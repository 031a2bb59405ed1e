using static MoeaKit.Runner.Reporting.Latex;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// The tables as a whole document that needs only LaTeX's base packages. Each longtable can be pasted into a paper.
/// </summary>
internal static class LatexTables
{
    public static void Write(TextWriter writer, string title, IEnumerable<TextTable> tables)
    {
        BeginDocument(writer, title, package: "longtable");
        writer.WriteLine(@"\setlength{\LTcapwidth}{\textwidth}");
        foreach (TextTable table in tables)
        {
            string alignment = string.Concat(table.Columns.Select(column => column.IsNumeric ? 'r' : 'l'));
            writer.WriteLine($"\n\\begin{{longtable}}{{{alignment}}}");
            string head =
                $"\\hline\n{string.Join(" & ", table.Columns.Select(column => Escape(column.Header)))} \\\\\n\\hline";
            writer.WriteLine(
                $"\\caption{{{Escape(table.Title)}}} \\\\\n{head}\n\\endfirsthead\n"
                    + $"{head}\n\\endhead\n\\hline\n\\endfoot"
            );
            foreach (TextTable.Row row in table.Rows)
            {
                IEnumerable<string> cells = row.Cells.Select(cell =>
                    row.IsBest ? $"\\textbf{{{Escape(cell)}}}" : Escape(cell)
                );
                writer.WriteLine($"{string.Join(" & ", cells)} \\\\");
            }
            writer.WriteLine(@"\end{longtable}");
            foreach (string note in table.Notes)
                writer.WriteLine($"{{\\footnotesize {Escape(note)}\\par}}");
        }
        EndDocument(writer);
    }
}
