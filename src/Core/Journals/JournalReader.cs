using CsvHelper;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>Reads the whole lines of a journal.</summary>
internal static class JournalReader
{
    private static readonly CsvReaderOptions Lines = new()
    {
        Separator = ',',
        HasHeader = false,
        TrackLineNumbers = true,
    };

    /// <summary>Null for a journal with no whole line.</summary>
    /// <exception cref="InvalidDataException">The journal is of another problem.</exception>
    public static JournalFormat? FormatOf(Stream stream, Problem problem) =>
        Rows(stream).Select(row => FormatOf(row.Cells, problem)).FirstOrDefault();

    /// <exception cref="InvalidDataException">
    /// The journal is of another problem, or a whole line of it is damaged.
    /// </exception>
    public static IEnumerable<JournalEntry> Entries(Stream stream, Problem problem)
    {
        JournalFormat? format = null;
        foreach ((string[] cells, long line) in Rows(stream))
        {
            if (format is null)
            {
                format = FormatOf(cells, problem);
                continue;
            }
            yield return format.Parse(cells)
                ?? throw new InvalidDataException(
                    Invariant(
                        $"Line {line} of the journal is damaged. Make it like the lines around it, or restore the file."
                    )
                );
        }
    }

    private static JournalFormat FormatOf(string[] header, Problem problem) =>
        JournalFormat.Of(header, problem)
        ?? throw new InvalidDataException(
            "Line 1 of the journal names other columns than this problem has. "
                + "Use the problem that wrote it, or another file."
        );

    private static IEnumerable<(string[] Cells, long Line)> Rows(Stream stream)
    {
        long length = LineAppender.WholeLength(stream);
        stream.Position = 0;
        using var csv = CsvReader.Create(stream, Lines, leaveOpen: true);
        while (csv.Read() && csv.ByteOffset < length)
        {
            string[] cells = new string[csv.FieldCount];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = SolutionCsv.Unguarded(csv.GetString(i));
            yield return (cells, csv.LineNumber);
        }
    }
}
