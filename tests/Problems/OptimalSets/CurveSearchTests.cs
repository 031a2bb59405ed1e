using CsCheck;
using MoeaKit.Indicators;

namespace MoeaKit.Problems.Tests;

public sealed class CurveSearchTests
{
    private static readonly OptimalSetOptions Quick = new() { Effort = 0.05 };

    private static IEnumerable<PublishedSet> Table1 =>
        PublishedSet.All.Where(row => row.Objectives == 2 && (row.Name != "zdt3" || row.Points < 10));

    [TestCaseSource(nameof(Table1))]
    public void The_published_values_are_met(PublishedSet row)
    {
        OptimalSetResult found = OptimalSet.Find(row.Problem, row.Points, row.Reference, Quick);
        Assert.That(found.Points.Count, Is.EqualTo(row.Points));
        Assert.That(found.Hypervolume, Is.EqualTo(row.Best).Within(1e-7));
    }

    // From a separate program: a dynamic programme over 100,000 points, then Newton steps.
    [TestCase(11, 10, 128.7484974)]
    [TestCase(11, 20, 128.7656653)]
    [TestCase(11, 50, 128.7736374)]
    [TestCase(11, 100, 128.7759599)]
    [TestCase(1.1, 100, 1.329608937)]
    public void The_pieces_of_zdt3_get_their_best_shares(double corner, int points, double best) =>
        Assert.That(OptimalSet.Find(new Zdt3(), points, [corner, corner]).Hypervolume, Is.EqualTo(best).Within(1e-7));

    // A reference that cuts a line at both ends leaves a triangle, of which n even steps fill n / (n + 1).
    [TestCase(1, 0.2)]
    [TestCase(7, 0.2)]
    [TestCase(7, 1e-7)]
    [TestCase(20_000, 0.2)]
    public void A_reference_may_cut_off_part_of_the_front(int points, double side)
    {
        OptimalSetResult found = OptimalSet.Find(new Dtlz1(2), points, [0.21234, 0.28766 + side], Quick);
        Assert.That(found.Points.Count, Is.EqualTo(points));
        Assert.That(found.Hypervolume, Is.EqualTo(side * side / 2 * points / (points + 1)).Within(1e-6).Percent);
    }

    [Test]
    public void A_reference_that_cuts_off_the_whole_front_leaves_no_points()
    {
        OptimalSetResult found = OptimalSet.Find(new Zdt2(), 5, [0.5, 0.5], Quick);
        Assert.That((found.Points.Count, found.Hypervolume), Is.EqualTo((0, 0.0)));
    }

    [Test]
    public void A_far_reference_does_not_blur_the_points() =>
        Assert.That(
            OptimalSet.Find(new Dtlz1(2), 6, [1e12, 1e12], Quick).Points.ToRows().Select(row => row[0]),
            Is.EqualTo(Enumerable.Range(0, 6).Select(i => i / 10.0)).Within(1e-7)
        );

    [Test]
    public void A_declared_front_may_be_maximised_reversed_uneven_and_partly_dominated()
    {
        var zdt3 = new DeclaredCurve(t => Zdt3At(Math.Pow(1 - t, 6)), maximizeSecond: true);
        Assert.That(OptimalSet.Find(zdt3, 20, [11, -11]).Hypervolume, Is.EqualTo(128.7656653).Within(1e-7));

        static (double, double) Zdt3At(double x) => (x, Math.Sqrt(x) + (x * Math.Sin(10 * Math.PI * x)) - 1);
    }

    [Test]
    public void A_point_reaches_a_corner_or_the_edge_of_a_jump()
    {
        const double Knee = 0.3141592;
        var bent = new DeclaredCurve(t => (t, t < Knee ? 0.2 + (3 * (Knee - t)) : 0.2 - (0.1 * (t - Knee))));
        var broken = new DeclaredCurve(t => (t, t < Knee ? 0.95 : 0.2 - (0.1 * (t - Knee))));
        Assert.That(OptimalSet.Find(bent, 1, [1, 1], Quick).Hypervolume, Is.EqualTo((1 - Knee) * 0.8).Within(1e-10));
        Assert.That(OptimalSet.Find(broken, 1, [1, 1], Quick).Hypervolume, Is.EqualTo((1 - Knee) * 0.8).Within(1e-10));
    }

    [Test]
    public void A_front_of_few_points_gives_them_all() =>
        Assert.That(
            OptimalSet
                .Find(new DeclaredCurve(t => (Math.Round(2 * t), 2 - Math.Round(2 * t))), 10, [3, 3], Quick)
                .Points.Values.ToArray(),
            Is.EqualTo((double[])[0, 2, 1, 1, 2, 0])
        );

    [Test]
    public void No_pair_on_a_curve_in_three_objectives_is_better()
    {
        double[] reference = [1.1, 0.6, 1.3];
        PointSet sample = new Dtlz5().TrueFront.Sample(200);
        double best = Enumerable
            .Range(0, 200 * 200)
            .Max(k => Hypervolume.Of(sample.Subset([k / 200, k % 200]), reference));
        Assert.That(OptimalSet.Find(new Dtlz5(), 2, reference, Quick).Hypervolume, Is.InRange(best, best + 1e-4));
    }

    [Test]
    public void No_subset_of_a_wavy_curve_is_better([Range(1, 20)] int seed) =>
        Gen.Select(Gen.Double[0, 0.3], Gen.Double[1, 40], Gen.Double[0.3, 2], Gen.Int[1, 30])
            .Sample(
                (swell, waves, corner, points) =>
                {
                    var problem = new DeclaredCurve(t => (t, 1 - t + (swell * Math.Sin(waves * t))));
                    PointSet sample = problem.TrueFront.Sample(300);
                    double[] reference = [corner, 1.2];
                    double rival = Hypervolume.Of(
                        sample.Subset(Hypervolume.SelectSubset(sample, reference, points)),
                        reference
                    );
                    Assert.That(
                        OptimalSet.Find(problem, points, reference, Quick).Hypervolume,
                        Is.InRange(rival - 1e-9, rival + 0.01)
                    );
                },
                seed: new PCG(1, (ulong)seed * 0x9E3779B97F4A7C15).ToString(),
                iter: 1,
                threads: 1
            );

    [Test]
    public void Bad_arguments_are_refused_by_name()
    {
        Refused(() => OptimalSet.Find(new Dtlz2(4), 5, [2, 2, 2, 2]), "has 4");
        Refused(() => OptimalSet.Find(new Dtlz7(), 5, [9, 9, 9]), "ParametricFront");
        Refused(() => OptimalSet.Find(new Zdt1(), 0, [2, 2]), "points is 0");
        Refused(() => OptimalSet.Find(new Zdt1(), 5, [2]), "reference has 1");
        Refused(() => OptimalSet.Find(new Zdt1(), 5, [2, double.NaN]), "NaN");
        Refused(() => OptimalSet.Find(new Zdt1(), 5, [2, 2], new() { Effort = 0 }), "Effort is 0");
        Refused(() => OptimalSet.Find(new DeclaredCurve(t => (t, 1 / t)), 5, [2, 2]), "Infinity at (0)");
        Refused(
            () => OptimalSet.Ascend(new DeclaredCurve(t => (t, double.NaN)), 5, [2, 2], 4, new() { Threads = 2 }),
            "NaN at"
        );
        Refused(() => OptimalSet.Ascend(new Dtlz5(), 5, [2, 2, 2], 4), "curve");
        foreach (double seconds in (double[])[0, double.NaN, 1e300])
            Refused(() => OptimalSet.Find(new Zdt1(), 5, [2, 2], new() { Seconds = seconds }), "Seconds is");

        static void Refused(Action call, string part) =>
            Assert.That(call, Throws.ArgumentException.With.Message.Contains(part));
    }

    [Test]
    public void A_cancelled_search_stops()
    {
        Assert.That(
            () => OptimalSet.Find(new Zdt1(), 5, [2, 2], null, new CancellationToken(true)),
            Throws.InstanceOf<OperationCanceledException>()
        );
        Assert.That(
            () => OptimalSet.Ascend(new Zdt1(), 5, [2, 2], 3, null, new CancellationToken(true)),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }
}
