using MoeaKit.Runner.Files;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>One indicator's ranks across the problems.</summary>
internal static class FriedmanTable
{
    public static TextTable Of(OverallRanks overall)
    {
        FriedmanTest test = overall.Test;
        string conclusion =
            Comparison.IsSignificant(test.P) ? "the algorithms differ"
            : overall.HasTooFewProblems ? "so few problems cannot show a difference"
            : "no clear difference";
        return new TextTable(
            $"{overall.Indicator}: Friedman ranks over {Numbers.Count(overall.Problems, "problem")}",
            [new("algorithm"), new("mean rank", IsNumeric: true)],
            [
                .. overall
                    .Algorithms.Zip(test.MeanRanks)
                    .OrderBy(pair => pair.Second)
                    .Select(pair => new TextTable.Row(
                        [pair.First, Invariant($"{pair.Second:F2}")],
                        IsBest: pair.Second == test.MeanRanks.Min()
                    )),
            ],
            [
                $"Friedman's test on the means: chi-square {Figures.Rounded(test.Statistic, 3)}, "
                    + $"{(test.IsExact ? "exact" : "approximate")} p {Figures.Rounded(test.P, 2)}: {conclusion}.",
            ]
        );
    }
}
