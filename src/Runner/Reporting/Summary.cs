using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>All that the statistics say of an experiment's scores.</summary>
/// <param name="Rows">A row for each problem, indicator and algorithm, in that order.</param>
/// <param name="Overall">The ranks across the problems, for each indicator that has them.</param>
internal sealed record Summary(IReadOnlyList<SummaryRow> Rows, IReadOnlyList<OverallRanks> Overall)
{
    /// <summary>
    /// The rows for people to read. With one objective, hypervolume is only the best value's distance from the
    /// reference, so beside that value it is left to the CSV files.
    /// </summary>
    public IEnumerable<SummaryRow> Shown =>
        Rows.Where(row =>
            !row.Indicator.Instance.MeasuresVolume
            || !row.Scores.Problem.Indicators.Any(indicator => indicator.Instance.GivesObjectiveValue)
        );

    /// <summary>
    /// One label may stand for indicators of opposite directions on two problems, and those are kept apart.
    /// </summary>
    public IEnumerable<SummaryRow[]> ByIndicator =>
        Shown
            .GroupBy(row => (row.Indicator.Label, row.Indicator.Instance.HigherIsBetter))
            .Select(rows => rows.ToArray());

    /// <summary>The plots of <see cref="Overall"/>; null if there is none.</summary>
    public Figure? CriticalDifferences { get; private init; }

    public static Summary Of(IEnumerable<ProblemScores> scores, PublishedFigures published, string? baseline)
    {
        IEnumerable<SummaryRow> rows =
            from problem in scores
            from indicator in problem.Problem.Indicators
            from row in SummaryRow.Of(problem, indicator, published, baseline ?? problem.Problem.Algorithms[0].Label)
            select row;
        var summary = new Summary([.. rows], []);
        OverallRanks[] overall = [.. summary.ByIndicator.Select(OverallRanks.Of).OfType<OverallRanks>()];
        return summary with { Overall = overall, CriticalDifferences = CriticalDifferencePlot.FigureOf(overall) };
    }
}
