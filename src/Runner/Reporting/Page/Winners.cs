using MoeaKit.Runner.Files;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>Which algorithm won where, and whether its lead is more than chance.</summary>
internal static class Winners
{
    public static Section Of(IReadOnlyList<ProblemScores> problems, Summary summary)
    {
        var scored = summary
            .Shown.Where(row => row.Values.Length > 0)
            .ToLookup(row => (row.Problem, row.Indicator.Label));
        SummaryRow[][] contests =
        [
            .. problems
                .Select(scores =>
                    scored[(scores.Problem.Label, ProblemFigures.LeadingIndicator(scores.Problem)?.Label ?? "")]
                        .OrderBy(row => row.Rank)
                        .ToArray()
                )
                .Where(rows => rows.Length > 0),
        ];
        if (contests.Length == 0)
            return new("No run has a score") { Link = "Answer" };

        bool isContest = problems[0].Problem.Algorithms.Count > 1;
        string[] others =
        [
            .. scored
                .Where(rows => isContest && !contests.Any(led => (led[0].Problem, led[0].Indicator.Label) == rows.Key))
                .Select(rows => rows.Key.Label)
                .Distinct(),
        ];
        TextTable.Column[] columns =
        [
            new("problem"),
            new("by"),
            new(isContest ? "winner" : "algorithm"),
            new("mean", IsNumeric: true),
            .. isContest ? [new("its lead")] : Array.Empty<TextTable.Column>(),
            .. others.Select(label => new TextTable.Column($"best by {label}")),
        ];
        TextTable.Row RowOf(SummaryRow[] rows) =>
            new([
                rows[0].Problem,
                MeasureOf(rows),
                Leaders(rows),
                Figures.Rounded(rows[0].Mean, 6) ?? "-",
                .. isContest ? [LeadOf(rows)] : Array.Empty<string>(),
                .. others.Select(label => Leaders(scored[(rows[0].Problem, label)])),
            ]);
        string[] notes = isContest
            ?
            [
                "The winner is the algorithm with the best mean. "
                    + "Its lead is clear where a rank-sum test against each of the others passes at 5%, "
                    + "with Holm's correction.",
            ]
            : [];
        return new(
            isContest
                ? Headline(contests)
                : $"{contests[0][0].Algorithm.Label} on {Numbers.Count(contests.Length, "problem")}"
        )
        {
            Link = "Answer",
            Tables = [new("", columns, [.. contests.Select(RowOf)], notes)],
        };
    }

    private static string MeasureOf(SummaryRow[] rows) => rows[0].Objective?.Name ?? rows[0].Indicator.Label;

    private static string Leaders(IEnumerable<SummaryRow> rows) =>
        rows.Where(row => row.Rank == 1).Select(row => row.Algorithm.Label).ToArray() is [_, ..] labels
            ? string.Join(", ", labels)
            : "-";

    private static string Headline(SummaryRow[][] contests)
    {
        SummaryRow[][] won = [.. contests.Where(rows => rows.Count(row => row.Rank == 1) == 1)];
        if (won.Length == 0)
            return "No algorithm is ahead of the others";
        var wins = won.GroupBy(rows => rows[0].Algorithm.Label).ToArray();
        int most = wins.Max(group => group.Count());
        var leaders = wins.Where(group => group.Count() == most).ToArray();
        string by = contests.DistinctBy(MeasureOf).Count() == 1 ? MeasureOf(contests[0]) : "score";
        string where =
            contests.Length == 1 ? contests[0][0].Problem : Invariant($"{most} of {contests.Length} problems");
        if (leaders.Length > 1)
            return $"{string.Join(" and ", leaders.Select(group => group.Key))} "
                + $"each have the best mean {by} on {where}";

        int clear = leaders[0]
            .Count(rows => rows.Length > 1 && TestsOf(rows).All(test => test!.Verdict == Verdict.Worse));
        string lead =
            clear == 0 ? "but no clear lead"
            : clear == most ? "with a clear lead"
            : Invariant($"with a clear lead on {clear}");
        return $"{leaders[0].Key} has the best mean {by} on {where}, {lead}";
    }

    private static Comparison?[] TestsOf(SummaryRow[] rows) =>
        Comparison.Against(
            rows[0].Values,
            [.. rows.Skip(1).Select(row => row.Values)],
            rows[0].Indicator.Instance.HigherIsBetter
        );

    private static string LeadOf(SummaryRow[] rows)
    {
        if (rows.Length == 1)
            return "no other has a score";
        if (rows[1].Rank == 1)
            return "a tie";
        Comparison?[] tests = TestsOf(rows);
        if (tests.All(test => test!.Verdict == Verdict.TooFewRuns))
            return "too few runs to tell";
        string[] close =
        [
            .. rows.Skip(1).Where((_, i) => tests[i]!.Verdict != Verdict.Worse).Select(row => row.Algorithm.Label),
        ];
        return close.Length == 0 ? "clear" : $"not clear of {string.Join(", ", close)}";
    }
}
