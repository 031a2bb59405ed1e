using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>The scores and their statistics as CSV, with every digit.</summary>
internal static class SummaryFiles
{
    private static readonly (string Header, Func<SummaryRow, string> Cell)[] Columns =
    [
        ("problem", row => row.Problem),
        ("algorithm", row => row.Algorithm.Label),
        ("indicator", row => row.Indicator.Label),
        ("runs", row => Cell(row.Values.Length)),
        ("mean", row => Cell(row.Mean)),
        ("stddev", row => Cell(row.StandardDeviation)),
        ("median", row => Cell(row.Median)),
        ("q1", row => Cell(row.LowerQuartile)),
        ("q3", row => Cell(row.UpperQuartile)),
        ("rank", row => Cell(row.Rank)),
        ("p", row => Cell(row.AgainstBaseline?.P)),
        ("p-holm", row => Cell(row.AgainstBaseline?.AdjustedP)),
        ("effect", row => Cell(row.AgainstBaseline?.Effect)),
        ("verdict", row => row.AgainstBaseline is { } test ? SettingValue.NameOf(test.Verdict) : ""),
        ("best-known", row => Cell(row.BestKnown?.Volume)),
        ("gap", row => Cell(row.Gap)),
        ("published", row => Cell(row.Published?.Mean)),
        ("published-stddev", row => Cell(row.Published?.StandardDeviation)),
        ("published-flag", row =>
            row.Verdict == PublishedVerdict.NothingAgainst ? "" : SettingValue.NameOf(row.Verdict)
        ),
    ];

    public static void WriteRuns(string path, IReadOnlyList<ProblemScores> scores)
    {
        string[] indicators =
        [
            .. scores.SelectMany(problem => problem.Problem.Indicators).Select(indicator => indicator.Label).Distinct(),
        ];
        Csv.Write(
            path,
            [.. ExperimentKeys.RunColumns, .. indicators],
            scores
                .SelectMany(problem => problem.Runs)
                .Select(run =>
                    (string[])
                        [
                            run.Run.Problem.Label,
                            run.Run.Algorithm.Label,
                            Numbers.Format(run.Run.Number),
                            .. RecordCells(run),
                            .. indicators.Select(label => Cell(run.Scores.GetValueOrDefault(label).Value)),
                        ]
                )
        );
    }

    public static void WriteSummary(string path, IReadOnlyList<SummaryRow> summary) =>
        Csv.Write(
            path,
            Columns.Select(column => column.Header),
            summary.Select(row => Columns.Select(column => column.Cell(row)))
        );

    public static void WriteOverallRanks(string path, IEnumerable<OverallRanks> indicators) =>
        Csv.Write(
            path,
            ["indicator", "algorithm", "problems", "mean-rank", "chi-square", "p"],
            from overall in indicators
            from pair in overall.Algorithms.Zip(overall.Test.MeanRanks)
            select (string[])
                [
                    overall.Indicator,
                    pair.First,
                    Cell(overall.Problems),
                    Cell(pair.Second),
                    Cell(overall.Test.Statistic),
                    Cell(overall.Test.P),
                ]
        );

    /// <summary>The seed, the evaluations and the seconds, none of which is known of another tool's run.</summary>
    private static string[] RecordCells(ScoredRun run) =>
        run.Run.IsImported
            ? ["", "", ""]
            :
            [
                Numbers.Format(run.Record.Seed),
                Numbers.Format(run.Record.Evaluations),
                Numbers.Format(run.Record.Seconds),
            ];

    private static string Cell(double? value) =>
        value is { } number && !double.IsNaN(number) ? Numbers.Format(number) : "";
}
