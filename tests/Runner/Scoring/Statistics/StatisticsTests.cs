using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Tests;

/// <summary>
/// The expected figures are SciPy 1.10's: mannwhitneyu, friedmanchisquare, and permutation_test for the exact ones with
/// ties.
/// </summary>
public class StatisticsTests
{
    private static IEnumerable<TestCaseData> Samples()
    {
        static double[] Series(int count, Func<int, int> value) =>
            [.. Enumerable.Range(0, count).Select(i => (double)value(i))];
        yield return new(
            new[] { 1.1, 2.3, 3.2, 4.8, 5.0 },
            new[] { 2.9, 5.5, 6.1, 7.4, 8.8, 9.0 },
            0.030303030303030304,
            0.1
        );
        yield return new(
            new double[] { 1, 2, 2, 3, 3, 3, 7 },
            new double[] { 3, 3, 4, 5, 5, 9 },
            0.055944055944055944,
            0.19047619047619047
        );
        yield return new(Series(31, i => 2 * i), Series(31, i => 2 * i + 11), 0.028381046130254585, 325.0 / 961);
        yield return new(
            Series(100, i => i % 17),
            Series(90, i => i % 19 + 1),
            0.030125910789850382,
            0.4088888888888889
        );
        yield return new(Series(3, _ => 4), Series(5, _ => 4), 1.0, 0.5);
        yield return new(Series(90, _ => 4), Series(90, _ => 4), 1.0, 0.5);
    }

    [TestCaseSource(nameof(Samples))]
    public void The_rank_sum_test_matches_SciPy_either_way_round(
        double[] first,
        double[] second,
        double p,
        double superiority
    )
    {
        RankSumTest test = RankSumTest.Of(first, second);
        RankSumTest reversed = RankSumTest.Of(second, first);
        Assert.That(
            new[] { test.P, reversed.P, test.Superiority, 1 - reversed.Superiority },
            Is.EqualTo(new[] { p, p, superiority, superiority }).Within(1e-10)
        );
    }

    [Test]
    public void Holms_correction_steps_down_and_never_falls() =>
        Assert.That(
            Holm.Adjust([0.04, 0.01, 0.6, 0.03, 0.7]),
            Is.EqualTo(new[] { 0.12, 0.05, 1, 0.12, 1 }).Within(1e-15)
        );

    [Test]
    public void Friedmans_test_is_exact_on_a_small_table_with_ties()
    {
        FriedmanTest test = FriedmanTest.Of([
            [1, 2, 3],
            [2, 2, 5],
            [1, 3, 2],
            [4, 6, 9],
        ]);
        Assert.That(test.MeanRanks, Is.EqualTo(new[] { 1.125, 2.125, 2.75 }));
        Assert.That(
            new[] { test.Statistic, test.P },
            Is.EqualTo(new[] { 5.733333333333333, 0.06481481481481481 }).Within(1e-12)
        );
    }

    [Test]
    public void Friedmans_test_reads_the_chi_square_curve_on_a_large_table()
    {
        FriedmanTest test = FriedmanTest.Of([
            .. Enumerable
                .Range(0, 12)
                .Select(i => Enumerable.Range(0, 8).Select(j => (i * j * 7 + j * j) % 11 + (double)j).ToArray()),
        ]);
        Assert.That(
            new[] { test.Statistic, test.P },
            Is.EqualTo(new[] { 44.22020202020201, 1.937211196100528e-07 }).Within(1e-8).Percent
        );
        Assert.That(test.IsExact, Is.False);
    }

    // 2 / C(10, 3) * 3 and 2 / C(16, 3) * 14 are both 1/20.
    [TestCase(7, 3)]
    [TestCase(13, 14)]
    public void A_least_p_of_exactly_five_percent_is_too_few_runs(int runs, int rivals) =>
        Assert.That(
            Comparison
                .Against(
                    [1, 2, 3],
                    [.. Enumerable.Repeat(Enumerable.Range(10, runs).Select(i => (double)i).ToArray(), rivals)],
                    true
                )
                .Select(test => test.Verdict),
            Is.All.EqualTo(Verdict.TooFewRuns)
        );

    [Test]
    public void Counts_with_one_total_have_one_mean()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++)
        {
            int[] counts = [.. Enumerable.Range(0, 10).Select(_ => random.Next(100))];
            Assert.That(Moments.Mean([.. counts.Select(count => (double)count)]), Is.EqualTo(counts.Sum() / 10.0));
        }
    }

    [Test]
    public void Equal_scores_are_their_own_mean_and_do_not_deviate([Values(0, 0.1, -0.7, double.MaxValue)] double score)
    {
        double[] scores = [.. Enumerable.Repeat(score, 30)];
        Assert.That((Moments.Mean(scores), Moments.StandardDeviation(scores)), Is.EqualTo((score, 0.0)));
    }

    [Test]
    public void The_deviation_holds_at_any_scale([Values(1e-200, 1, 1e200)] double unit) =>
        Assert.That(Moments.StandardDeviation([5 * unit, unit, 3 * unit]), Is.EqualTo(2 * unit).Within(1e-12).Percent);

    [TestCase(3, 1, true, "TooFewRuns")]
    [TestCase(4, 1, true, "Better")]
    [TestCase(4, 1, false, "Worse")]
    [TestCase(4, 2, true, "TooFewRuns")]
    public void Samples_that_do_not_overlap_are_told_apart_only_with_enough_runs(
        int runs,
        int rivals,
        bool higherIsBetter,
        string verdict
    )
    {
        double[] low = [.. Enumerable.Range(0, runs).Select(i => (double)i)];
        double[] high = [.. low.Select(value => value + 10)];
        Assert.That(
            Comparison
                .Against(low, [.. Enumerable.Repeat(high, rivals), []], higherIsBetter)
                .Select(test => test?.Verdict.ToString()),
            Is.EqualTo(Enumerable.Repeat(verdict, rivals).Append(null))
        );
    }
}
