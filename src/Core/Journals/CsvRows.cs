using CsvHelper;

namespace MoeaKit.Core;

/// <summary>Writes CSV with line feeds on every system, and no cell that a spreadsheet would run.</summary>
internal static class CsvRows
{
    public static void Write(TextWriter writer, IEnumerable<IEnumerable<string>> rows)
    {
        using var csv = CsvWriter.Create(writer, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        foreach (IEnumerable<string> row in rows)
        {
            foreach (string cell in row)
                csv.WriteField(SolutionCsv.Guarded(cell));
            csv.EndRecord();
        }
    }

    public static void WriteSolutions(TextWriter writer, Problem problem, IEnumerable<Solution> solutions) =>
        Write(writer, solutions.Select(SolutionCsv.Row).Prepend(SolutionCsv.Header(problem)));
}
