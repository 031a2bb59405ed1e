namespace MoeaKit.Runner.Scoring;

/// <summary>One algorithm's scores against a baseline's.</summary>
/// <param name="P">The rank-sum test's p.</param>
/// <param name="AdjustedP">
/// The same after Holm's correction over all the algorithms that are compared with the baseline.
/// </param>
/// <param name="Effect">The chance that one of its runs beats one of the baseline's, a tie counting half.</param>
/// <param name="HasTooFewRuns">Whether no scores at all, from so few runs, could have passed Holm's first step.</param>
internal sealed record Comparison(double P, double AdjustedP, double Effect, bool HasTooFewRuns)
{
    public const double Significance = 0.05;

    public Verdict Verdict =>
        IsSignificant(AdjustedP) ? (Effect > 0.5 ? Verdict.Better : Verdict.Worse)
        : HasTooFewRuns ? Verdict.TooFewRuns
        : Verdict.Unclear;

    /// <summary>A comparison for each of the others; null where it, or the baseline, has no score.</summary>
    public static Comparison?[] Against(double[] baseline, IReadOnlyList<double[]> others, bool higherIsBetter)
    {
        int[] scored = [.. Enumerable.Range(0, others.Count).Where(i => others[i].Length > 0 && baseline.Length > 0)];
        RankSumTest[] tests = [.. scored.Select(i => RankSumTest.Of(others[i], baseline))];
        double[] adjusted = Holm.Adjust([.. tests.Select(test => test.P)]);
        var comparisons = new Comparison?[others.Count];
        foreach ((int k, RankSumTest test) in tests.Index())
            comparisons[scored[k]] = new(
                test.P,
                adjusted[k],
                higherIsBetter ? test.Superiority : 1 - test.Superiority,
                !IsSignificant(test.LeastP * tests.Length)
            );
        return comparisons;
    }

    /// <summary>
    /// An exact p is a fraction, and can be 1/20 itself. Rounding must not decide which side that falls on.
    /// </summary>
    public static bool IsSignificant(double p) => p < Significance * (1 - 1e-12);
}

internal enum Verdict
{
    Unclear,
    Better,
    Worse,
    TooFewRuns,
}
