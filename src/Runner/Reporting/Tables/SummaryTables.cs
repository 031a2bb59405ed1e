using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// Lays the summary out: for each indicator its means, then its medians and tests; last, the ranks across the problems.
/// </summary>
internal static class SummaryTables
{
    private static readonly Column Problem = new("problem", row => row.Problem) { IsNumeric = false };
    private static readonly Column Algorithm = new("algorithm", row => row.Algorithm.Label) { IsNumeric = false };

    public static IReadOnlyList<TextTable> Of(Summary summary) =>
        [
            .. summary
                .ByIndicator.SelectMany(ByHeading)
                .SelectMany(rows => new[] { Means(rows), Details(rows) })
                .OfType<TextTable>(),
            .. summary.Overall.Select(FriedmanTable.Of),
        ];

    public static string MarkOf(PublishedVerdict verdict) =>
        verdict switch
        {
            PublishedVerdict.Impossible => " !!",
            PublishedVerdict.AboveBestKnown => " !",
            _ => "",
        };

    private static string HeadingOf(SummaryRow row) => row.Heading(shorten: name => name);

    private static string? VerdictOf(SummaryRow row) =>
        row.AgainstBaseline is { Verdict: not Verdict.TooFewRuns } test ? SettingValue.NameOf(test.Verdict) : null;

    private static string? EffectOf(SummaryRow row) =>
        row.AgainstBaseline is { } test ? Invariant($"{test.Effect:F2}") : null;

    /// <summary>Best values of different objectives get a table each.</summary>
    private static IEnumerable<SummaryRow[]> ByHeading(SummaryRow[] rows) =>
        rows.GroupBy(HeadingOf).Select(group => group.ToArray());

    private static TextTable Means(SummaryRow[] rows) =>
        Lay(
            HeadingOf(rows[0]),
            rows,
            SummaryNotes.Of(rows),
            [
                Problem,
                Algorithm,
                new("runs", row => Numbers.Format(row.Values.Length)),
                new("mean", row => Figures.Rounded(row.Mean, 6)),
                new("std dev", row => Figures.Rounded(row.StandardDeviation, 2)),
                new("rank", row => row.Rank is { } rank ? Numbers.Format(rank) : null),
                new("verdict", VerdictOf) { IsOptional = true, IsNumeric = false },
                new("gap", row => Figures.Rounded(row.Gap, 2)) { IsOptional = true },
                new("published", row =>
                    row.Published is { } figure ? Figures.Rounded(figure.Mean, 4) + MarkOf(row.Verdict) : null
                )
                {
                    IsOptional = true,
                },
            ]
        );

    private static TextTable? Details(SummaryRow[] rows)
    {
        if (rows.All(row => row.Values.Length < 2))
            return null;
        string[] notes = rows.Any(row => row.AgainstBaseline is not null)
            ?
            [
                $"p is from a two-sided rank-sum test against {rows[0].Baseline}, "
                    + "and Holm p is corrected over the problem's algorithms. "
                    + $"The effect is the chance that a run beats one of {rows[0].Baseline} (Vargha and Delaney's A).",
            ]
            : [];
        TextTable table = Lay(
            $"{rows[0].Indicator.Label}: medians and tests",
            rows,
            notes,
            [
                Problem,
                Algorithm,
                new("lower quartile", row => Figures.Rounded(row.LowerQuartile, 6)),
                new("median", row => Figures.Rounded(row.Median, 6)),
                new("upper quartile", row => Figures.Rounded(row.UpperQuartile, 6)),
                new("p", row => Figures.Rounded(row.AgainstBaseline?.P, 2)) { IsOptional = true },
                new("Holm p", row => Figures.Rounded(row.AgainstBaseline?.AdjustedP, 2)) { IsOptional = true },
                new("effect", EffectOf) { IsOptional = true },
            ]
        );
        return table with { IsDetail = true, Rows = [.. table.Rows.Select(row => row with { IsBest = false })] };
    }

    private static TextTable Lay(string title, SummaryRow[] rows, IEnumerable<string> notes, Column[] all)
    {
        Column[] columns =
        [
            .. all.Where(column => !column.IsOptional || rows.Any(row => column.Cell(row) is not null)),
        ];
        TextTable.Row RowOf(SummaryRow row) =>
            new([.. columns.Select(column => column.Cell(row) ?? "-")])
            {
                IsBest = row.Rank == 1 && row.Scores.Problem.Algorithms.Count > 1,
                Problem = row.Problem,
            };

        return new TextTable(
            title,
            [.. columns.Select(column => new TextTable.Column(column.Header, column.IsNumeric))],
            [.. rows.Select(RowOf)],
            [.. notes]
        );
    }

    /// <summary>
    /// A column and how to fill it. One that is optional appears only where some row has a value for it.
    /// </summary>
    private sealed record Column(string Header, Func<SummaryRow, string?> Cell)
    {
        public bool IsNumeric { get; init; } = true;

        public bool IsOptional { get; init; }
    }
}
