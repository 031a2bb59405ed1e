using MathNet.Numerics;
using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems.Tests;

public class SearchableFrontTests
{
    private static readonly OptimalSetOptions Quick = new() { Effort = 0.02 };

    [Test]
    public void Fronts_that_are_unknown_partial_finite_or_in_patches_cannot_be_searched() =>
        Assert.That(
            Benchmarks.All.Where(name => !OptimalSet.CanFind(Benchmarks.Create(name))),
            Is.EquivalentTo(
                new[]
                {
                    "zdt5",
                    "uf5",
                    "dtlz7",
                    "wfg2",
                    "wfg3",
                    "uf9",
                    "c2-dtlz2",
                    "kursawe",
                    "car-side",
                    "welded-beam",
                    "knapsack",
                    "tsp",
                }
            )
        );

    [TestCase("wfg1", 3)]
    [TestCase("wfg6", 3)]
    [TestCase("inverted-dtlz1", 3)]
    [TestCase("convex-dtlz2", 3)]
    [TestCase("c3-dtlz4", 3)]
    [TestCase("wfg2", 2)]
    [TestCase("wfg6", 2)]
    [TestCase("c2-dtlz2", 2)]
    [TestCase("c3-dtlz4", 2)]
    [TestCase("uf6", 2)]
    [TestCase("osy", 2)]
    [TestCase("tnk", 2)]
    public void The_set_lies_on_the_front_and_is_no_worse_than_a_greedy_choice(string name, int objectives)
    {
        Problem problem = Benchmarks.Wfg.Contains(name)
            ? OptimalWfgDesign.Create(name, objectives)
            : Benchmarks.Create(name, objectives);
        double[] reference =
        [
            .. problem.TrueFront.Extent().Select(range => range.Max + (0.1 * (range.Max - range.Min))),
        ];
        PointSet sample = problem.TrueFront.Sample(300);

        OptimalSetResult best = OptimalSet.Find(problem, 10, reference, Quick);

        Assert.That(
            best.Points.ToRows()
                .Max(point => Distance.Euclidean(point, problem.ObjectivesAt(OptimalDesign.For(problem, point)))),
            Is.LessThan(1e-6)
        );
        Assert.That(
            best.Hypervolume,
            Is.AtLeast(Hypervolume.Of(sample.Subset(Hypervolume.SelectSubset(sample, reference, 10)), reference))
        );
    }

    // Glasmachers' best ten points on the unit sphere have 7.2874732, and the axes are stretched by 2, 4 and 6.
    [Test]
    public void A_stretched_sphere_has_the_published_best_times_its_stretch() =>
        Assert.That(
            OptimalSet.Find(new Wfg4(), 10, [4, 8, 12], new() { Effort = 0.1 }).Hypervolume / 48,
            Is.EqualTo(7.2874732).Within(1e-7)
        );
}
