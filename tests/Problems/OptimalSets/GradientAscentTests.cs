namespace MoeaKit.Problems.Tests;

public sealed class GradientAscentTests
{
    private static IEnumerable<PublishedSet> Table1 =>
        PublishedSet.All.Where(row => row.Objectives == 2 && row.Points <= (row.Name == "zdt3" ? 5 : 20));

    private static IEnumerable<PublishedSet> Table2 =>
        PublishedSet.All.Where(row => row.Objectives == 3 && row.Points <= 20);

    [TestCaseSource(nameof(Table1))]
    public void The_best_start_gives_the_published_value(PublishedSet row) =>
        Assert.That(
            OptimalSet.Ascend(row.Problem, row.Points, row.Reference, row.Name == "zdt3" ? 100 : 10).Best.Hypervolume,
            Is.EqualTo(row.Best).Within(1e-7)
        );

    [TestCaseSource(nameof(Table2))]
    public void The_median_is_no_worse_than_the_published_one(PublishedSet row) =>
        Assert.That(
            OptimalSet.Ascend(row.Problem, row.Points, row.Reference, 21).Median,
            Is.GreaterThan(row.Median - 0.002)
        );

    [Test]
    public void Threads_do_not_change_the_result_and_the_seed_does()
    {
        Assert.That(Run(seed: 3, threads: 4), Is.EqualTo(Run(seed: 3, threads: 1)));
        Assert.That(Run(seed: 4, threads: 1), Is.Not.EqualTo(Run(seed: 3, threads: 1)));

        static double[] Run(int seed, int threads)
        {
            GradientAscentResult result = OptimalSet.Ascend(
                new Dtlz2(),
                12,
                [2, 2, 2],
                6,
                new() { Seed = seed, Threads = threads }
            );
            return [.. result.Hypervolumes, .. result.Best.Points.Values];
        }
    }

    [Test]
    public void The_statistics_describe_the_starts()
    {
        GradientAscentResult result = OptimalSet.Ascend(new Zdt3(), 10, [11, 11], 5);
        double[] sorted = [.. result.Hypervolumes.Order()];
        double mean = sorted.Average();
        double deviation = Math.Sqrt(sorted.Sum(value => (value - mean) * (value - mean)) / 4);
        double[] reported =
        [
            result.LowerQuartile,
            result.Median,
            result.UpperQuartile,
            result.Best.Hypervolume,
            result.Mean,
            result.StandardDeviation,
        ];
        Assert.That(reported, Is.EqualTo((double[])[.. sorted[1..], mean, deviation]).Within(1e-12));
    }

    [Test]
    public void A_maximised_front_is_climbed_inside_a_near_reference()
    {
        var line = new DeclaredCurve(t => (t, t), maximizeSecond: true);
        Assert.That(
            OptimalSet.Ascend(line, 3, [0.6, 0.2], 5).Best.Hypervolume,
            Is.EqualTo(0.4 * 0.4 / 2 * 3 / 4).Within(1e-9)
        );
        Assert.That(OptimalSet.Ascend(line, 3, [0.2, 0.6], 2).Best.Points.Count, Is.Zero);
    }

    [Test]
    public void A_time_limit_leaves_an_answer_and_drops_the_other_starts()
    {
        GradientAscentResult result = OptimalSet.Ascend(new Zdt1(), 1000, [2, 2], 1000, new() { Seconds = 0.001 });
        Assert.That(result.Hypervolumes, Has.Count.EqualTo(1).And.All.GreaterThan(3.6));
    }
}
