using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

/// <summary>SMS-Mix beside the best rival on the problems where its first revision was well behind.</summary>
public sealed class WeakSpotTests
{
    private static IEnumerable<TestCaseData> Contests =>
        [
            new(new Wfg3(), new Ibea(), new[] { 1.1, 2.2, 6.6 }),
            new(new Wfg6(), new SmsEmoa(), new[] { 2.2, 4.4, 6.6 }),
            new(new Wfg9(), new SmsEmoa(), new[] { 2.2, 4.4, 6.6 }),
            new(new Knapsack(), new Moead(), new[] { -3000.0, -3000.0 }),
        ];

    [TestCaseSource(nameof(Contests))]
    public void Its_median_is_within_two_percent(Problem problem, Algorithm rival, double[] reference)
    {
        double Median(Algorithm algorithm) =>
            Enumerable
                .Range(1, 5)
                .Select(seed => algorithm.Optimize(problem, 25_000, seed).Front)
                .Select(front => Hypervolume.Of(Solution.PointsOf(front), reference))
                .Order()
                .ElementAt(2);

        Assert.That(Median(new SmsMix()), Is.GreaterThan(0.98 * Median(rival)));
    }

    [Test]
    public void A_short_run_is_no_worse_than_under_the_first_revision()
    {
        static double Mean(int revision) =>
            Enumerable
                .Range(1, 40)
                .Select(seed =>
                    new SmsMix { PopulationSize = 30 }.Optimize(new Zdt3(), 3000, seed, new() { Revision = revision })
                )
                .Average(result => Hypervolume.Of(Solution.PointsOf(result.Front), [1.1, 1.1]));

        Assert.That(Mean(revision: 2), Is.GreaterThan(0.99 * Mean(revision: 1)));
    }
}
