using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>The algorithms ranked by one indicator's means, over the problems on which all of them have one.</summary>
internal sealed record OverallRanks(string Indicator, IReadOnlyList<string> Algorithms, int Problems, FriedmanTest Test)
{
    /// <summary>Whether even the same order on every problem would not be significant.</summary>
    public bool HasTooFewProblems =>
        !Comparison.IsSignificant(
            Math.Exp((1 - Problems) * MathNet.Numerics.SpecialFunctions.FactorialLn(Algorithms.Count))
        );

    /// <summary>Null with fewer than two algorithms or problems.</summary>
    public static OverallRanks? Of(IReadOnlyList<SummaryRow> rows)
    {
        int sign = rows[0].Indicator.Instance.HigherIsBetter ? -1 : 1;
        double[][] blocks =
        [
            .. rows.GroupBy(row => row.Problem)
                .Where(problem => problem.All(row => row.Values.Length > 0))
                .Select(problem => problem.Select(row => sign * row.Mean).ToArray()),
        ];
        return blocks is [[_, _, ..], _, ..]
            ? new(
                rows[0].Indicator.Label,
                [.. rows[0].Scores.Problem.Algorithms.Select(algorithm => algorithm.Label)],
                blocks.Length,
                FriedmanTest.Of(blocks)
            )
            : null;
    }
}
