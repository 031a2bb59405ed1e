using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// Follows a text line by line, for results under a CSV header. The table may stand amid other output.
/// </summary>
internal sealed class CsvResults(IReadOnlyList<SoughtResult> sought)
{
    private const string Separators = ";\t,";

    private readonly string[] names = [.. sought.Where(result => result.Pattern is null).Select(result => result.Name)];
    private readonly Cells cells = new();
    private Header? header;

    /// <summary>For each result, its cell in the last row that has been seen.</summary>
    public Finding?[] Findings { get; } = new Finding?[sought.Count];

    /// <summary>Takes whole lines that start so far into their file.</summary>
    public void See(string passage, long offset)
    {
        if (header is null && !MentionsResult(passage))
            return;
        foreach (Range range in passage.AsSpan().Split('\n'))
        {
            ReadOnlySpan<char> line = passage.AsSpan(range);
            if (line.IsWhiteSpace() || TakeRow(line, offset + range.Start.Value))
                continue;
            header = HeaderIn(line) ?? (MayHoldUnits(line) ? header : null);
        }
    }

    private bool MentionsResult(ReadOnlySpan<char> text)
    {
        foreach (string name in names)
        {
            if (text.Contains(name, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }

    private bool TakeRow(ReadOnlySpan<char> line, long position)
    {
        if (header is null)
            return false;
        // Semicolons are there to leave the comma free as a decimal mark.
        cells.Split(header.Separator == ';' ? line.ToString().Replace(',', '.') : line, header.Separator);
        if (cells.Count < header.Width || cells.Filled > header.Width || !HasNumber())
            return false;
        foreach ((int result, int column, bool isExact) in header.Columns)
            Findings[result] = new(cells[column].ToString(), position, isExact);
        header.HasRows = true;
        return true;
    }

    private bool MayHoldUnits(ReadOnlySpan<char> line) =>
        header is { HasRows: false, Width: > 1 } && cells.Split(line, header.Separator).Count == header.Width;

    private Header? HeaderIn(ReadOnlySpan<char> line)
    {
        if (!MentionsResult(line))
            return null;
        int first = line.IndexOfAny(Separators);
        char separator = first < 0 ? ',' : line[first];
        cells.Split(line.TrimStart('#'), separator);
        if (HasNumber())
            return null;

        List<Column> columns = [];
        for (int column = 0; column < cells.Count; column++)
        {
            for (int result = 0; result < sought.Count; result++)
            {
                if (IsHeadingOf(sought[result], cells[column]) is { } isExact)
                    columns.Add(new(result, column, isExact));
            }
        }
        // Of two columns for one result, the later is taken.
        return columns.Count == 0 ? null : new(separator, cells.Filled, [.. columns.OrderBy(column => column.IsExact)]);
    }

    private static bool? IsHeadingOf(SoughtResult result, ReadOnlySpan<char> heading) =>
        result.IsNamedExactly(heading) ?? result.IsNamedExactly(UnitSuffix.RemoveFrom(heading.ToString()));

    private bool HasNumber()
    {
        for (int column = 0; column < cells.Count; column++)
        {
            if (PrintedNumber.Fills(cells[column]))
                return true;
        }
        return false;
    }

    private readonly record struct Column(int Result, int Index, bool IsExact);

    private sealed record Header(char Separator, int Width, Column[] Columns)
    {
        public bool HasRows { get; set; }
    }
}
