namespace MoeaKit.Runner.Reporting;

/// <summary>A table of plain text, for any of the writers to show. Nothing in it is markup.</summary>
internal sealed record TextTable(
    string Title,
    IReadOnlyList<TextTable.Column> Columns,
    IReadOnlyList<TextTable.Row> Rows,
    IReadOnlyList<string> Notes
)
{
    /// <summary>Whether it is for the files alone, and left off the terminal.</summary>
    public bool IsDetail { get; init; }

    public sealed record Column(string Header, bool IsNumeric = false);

    public sealed record Row(IReadOnlyList<string> Cells, bool IsBest = false)
    {
        /// <summary>The label of the problem that it is about, in a table that has rows for each in turn.</summary>
        public string? Problem { get; init; }
    }
}
