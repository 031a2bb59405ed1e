using CsvHelper;
using MoeaKit.Core;

namespace MoeaKit.Runner.Files;

/// <summary>The CSV that MoeaKit writes, and reads back from its own folders.</summary>
internal static class Csv
{
    public static void Write(string path, IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows) =>
        WholeFile.Write(path, writer => Write(writer, rows.Prepend(header)));

    public static void Write(TextWriter writer, IEnumerable<IEnumerable<string>> rows) => CsvRows.Write(writer, rows);

    /// <summary>Every row, the header first.</summary>
    public static IEnumerable<(string[] Cells, Place Place)> Read(string path)
    {
        using var csv = CsvReader.Create(
            TextInput.Open(path),
            new CsvReaderOptions
            {
                Separator = ',',
                HasHeader = false,
                TrackLineNumbers = true,
            }
        );
        while (csv.Read())
            yield return (CellsOf(csv), new Place(path, (int)csv.LineNumber));
    }

    private static string[] CellsOf(CsvReader csv) =>
        [.. Enumerable.Range(0, csv.FieldCount).Select(i => SolutionCsv.Unguarded(csv.GetString(i)))];
}
