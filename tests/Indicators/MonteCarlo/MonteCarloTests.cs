using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.MonteCarlo;

public sealed class MonteCarloTests
{
    private static readonly HypervolumeOptions Sampling = new()
    {
        Method = HypervolumeMethod.MonteCarlo,
        Samples = 3000,
    };

    [TestCase(50, 3)]
    [TestCase(30, 10)]
    [TestCase(12, 30)]
    public void The_standard_error_is_small_and_matches_the_scatter_around_the_truth(int points, int objectives)
    {
        AwkwardSet set = AwkwardSets.Sphere(points, objectives);
        double volume = Hypervolume.Of(set.Points, set.Reference);
        HypervolumeEstimate[] estimates =
        [
            .. Enumerable
                .Range(1, 100)
                .Select(seed => Hypervolume.Estimate(set.Points, set.Reference, Sampling with { Seed = seed })),
        ];

        Assert.That(
            Math.Sqrt(estimates.Average(e => Math.Pow((e.Volume - volume) / e.StandardError, 2))),
            Is.InRange(0.75, 1.25)
        );
        Assert.That(estimates.Max(e => e.StandardError), Is.LessThan(0.03 * volume));
    }

    [Test]
    public void The_error_covers_the_truth_when_every_sample_agrees([Values(1e-9, 1 - 1e-9)] double side)
    {
        var points = PointSet.From([
            [-1, -side],
            [-side, -1],
        ]);
        HypervolumeEstimate estimate = Hypervolume.Estimate(points, [0, 0], Sampling);
        Assert.That(estimate.StandardError, Is.Positive);
        Assert.That(estimate.Volume, Is.EqualTo(2 * side - side * side).Within(estimate.StandardError));
    }

    [Test]
    public void Threads_change_no_bit()
    {
        AwkwardSet set = AwkwardSets.Sphere(30, 8);
        HypervolumeOptions threaded = Sampling with { Threads = 3 };
        Assert.That(
            Hypervolume.Estimate(set.Points, set.Reference, threaded),
            Is.EqualTo(Hypervolume.Estimate(set.Points, set.Reference, Sampling))
        );
        Assert.That(
            Hypervolume.Contributions(set.Points, set.Reference, threaded),
            Is.EqualTo(Hypervolume.Contributions(set.Points, set.Reference, Sampling))
        );
    }

    [Test]
    public void Contributions_are_near_the_exact_ones([Values(2, 4, 10)] int objectives)
    {
        AwkwardSet set = AwkwardSets.Sphere(15, objectives);
        Assert.That(
            Hypervolume.Contributions(set.Points, set.Reference, Sampling with { Samples = 200_000 }),
            Is.EqualTo(Hypervolume.Contributions(set.Points, set.Reference)).Within(10).Percent
        );
    }

    [Test]
    public void Only_covered_points_contribute_nothing() =>
        AwkwardSets
            .Of(1, 6, 10)
            .Check(60, set =>
                Assert.That(
                    Hypervolume
                        .Contributions(set.Points, set.Reference, Sampling with { Samples = 5 })
                        .Select(Math.Sign),
                    Is.EqualTo(ExactOracle.Contributions(set.Rows, set.Reference).Select(Math.Sign))
                )
            );
}
