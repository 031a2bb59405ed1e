namespace MoeaKit.Benchmarks.Reporting;

/// <summary>A suite's results. A cell is text or a <see cref="Figure"/>.</summary>
internal sealed record Table(IReadOnlyList<string> Columns)
{
    public List<object[]> Rows { get; init; } = [];

    public Plot? Plot { get; init; }

    public Table Without(IEnumerable<string> columns)
    {
        int[] kept = [.. Enumerable.Range(0, Columns.Count).Where(i => !columns.Contains(Columns[i]))];
        return this with
        {
            Columns = [.. kept.Select(i => Columns[i])],
            Rows = [.. Rows.Select(row => kept.Select(i => row[i]).ToArray())],
        };
    }

    public string ToMarkdown()
    {
        static string Line(IEnumerable<object> cells) => $"| {string.Join(" | ", cells)} |";

        return string.Join(
            '\n',
            [Line(Columns), Line(Rows[0].Select(cell => cell is Figure ? "--:" : "---")), .. Rows.Select(Line)]
        );
    }
}
