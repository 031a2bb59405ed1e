using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems.Tests;

/// <summary>
/// Published values are from Table 2 of T. Glasmachers, "Optimized Approximation Sets for Low-dimensional Benchmark
/// Pareto Fronts".
/// </summary>
public class SurfaceSearchTests
{
    private static readonly OptimalSetOptions Quick = new() { Effort = 0.03 };
    private static readonly double[] Twos = [2, 2, 2];

    [TestCase(2, 7.5312500, 6.0000000)]
    [TestCase(3, 7.8750000, 7.0000000)]
    [TestCase(4, 7.9120370, 7.0857864)]
    [TestCase(5, 7.9260397, 7.1493061)]
    [TestCase(10, 7.9539787, 7.2874732)]
    [TestCase(20, 7.9647401, 7.3545152)]
    [TestCase(100, 7.9740466, 7.4246456)]
    [TestCase(1000, 7.9777110, 7.4601203)]
    public void Sets_lie_on_the_front_and_meet_the_published_best(int points, double simplex, double sphere)
    {
        OptimalSetOptions options = new() { Effort = points <= 10 ? 0.1 : 0.01 };
        PointSet flat = Find(new Dtlz1(), points, Twos, options);
        PointSet round = Find(new Dtlz2(), points, Twos, options);

        Assert.That(new[] { flat.Count, round.Count }, Is.All.EqualTo(points));
        Assert.That(flat.Values.ToArray().Concat(round.Values.ToArray()), Is.All.GreaterThanOrEqualTo(0));
        Assert.That(flat.ToRows().Select(row => row.Sum()), Is.All.EqualTo(0.5).Within(1e-14));
        Assert.That(round.ToRows().Select(row => row.Sum(value => value * value)), Is.All.EqualTo(1).Within(1e-14));
        Assert.That(Hypervolume.Of(flat, Twos), Is.GreaterThan(simplex - 1e-7));
        Assert.That(Hypervolume.Of(round, Twos), Is.GreaterThan(sphere - 1e-7));
    }

    // The sides of the box have a fixed sum, so the best is a cube.
    [TestCase(0.3, 0.2, 0.25)]
    [TestCase(0.1, 0.1, 0.30001)]
    public void One_point_under_a_cutting_reference_makes_a_cube(double x, double y, double z)
    {
        double side = (x + y + z - 0.5) / 3;

        Assert.That(
            Find(new Dtlz1(), 1, [x, y, z], Quick).Values.ToArray(),
            Is.EqualTo(new[] { x - side, y - side, z - side }).Within(side * 1e-5)
        );
    }

    [Test]
    public void A_tiny_cut_of_the_simplex_is_solved_as_well_as_a_large_one()
    {
        Assert.That(ShareOfCut(1e-5), Is.EqualTo(ShareOfCut(0.2)).Within(1e-4).Percent);

        static double ShareOfCut(double depth)
        {
            double[] reference = [.. Enumerable.Repeat((0.5 + depth) / 3, 3)];
            return Hypervolume.Of(Find(new Dtlz1(), 10, reference, new() { Effort = 0.2 }), reference)
                / Math.Pow(depth, 3);
        }
    }

    [Test]
    public void A_reference_that_the_front_misses_still_gives_the_points()
    {
        Assert.That(
            Find(new Dtlz2(), 7, [0.5, 0.5, 0.5], Quick).ToRows().Select(row => row.Sum(value => value * value)),
            Is.EqualTo(Enumerable.Repeat(1.0, 7)).Within(1e-14)
        );
    }

    [Test]
    public void A_declared_sphere_in_other_signs_and_units_meets_the_published_best()
    {
        var problem = new DeclaredSurface(
            (u, v) => DeclaredSurface.Sphere(u, v) is [var x, var y, var z] ? [x / 1000, 5 - (1000 * y), z] : [],
            maximizeSecond: true
        );
        double[] reference = [0.002, -1995, 2];

        PointSet set = Find(problem, 10, reference, new() { Effort = 0.2 });

        Assert.That(
            Hypervolume.Of(set, reference, new() { Maximize = [false, true, false] }),
            Is.EqualTo(7.2874732).Within(1e-7)
        );
    }

    [Test]
    public void On_a_surface_with_dominated_parts_every_point_counts_and_greedy_choice_is_beaten()
    {
        var problem = new DeclaredSurface(DeclaredSurface.Waves);
        double[] reference = [1, 1, 6.5];
        PointSet sample = problem.TrueFront.Sample(2000);

        PointSet set = Find(problem, 40, reference, Quick);

        Assert.That(Hypervolume.Contributions(set, reference), Is.All.Positive);
        Assert.That(
            Hypervolume.Of(set, reference),
            Is.GreaterThan(Hypervolume.Of(sample.Subset(Hypervolume.SelectSubset(sample, reference, 40)), reference))
        );
    }

    [Test]
    public void A_surface_whose_front_is_one_point_gives_that_point()
    {
        Assert.That(
            Hypervolume.Of(Find(new DeclaredSurface((u, v) => [u, v, u + v]), 12, Twos, Quick), Twos),
            Is.EqualTo(8).Within(1e-12)
        );
    }

    [Test]
    public void The_seed_decides_the_result_and_the_threads_do_not()
    {
        double[] one = Values(Quick);

        Assert.That(Values(Quick with { Threads = 3 }), Is.EqualTo(one));
        Assert.That(Values(Quick with { Seed = 2 }), Is.Not.EqualTo(one));

        static double[] Values(OptimalSetOptions options) => Find(new Dtlz2(), 30, Twos, options).Values.ToArray();
    }

    [Test]
    public void A_time_limit_replaces_the_effort_and_always_leaves_an_answer([Values(0, 100)] int milliseconds)
    {
        PointSet set = Find(new Dtlz2(), 100, Twos, new() { Effort = 1e9, Seconds = milliseconds / 1000.0 });

        Assert.That(Hypervolume.Of(set, Twos), Is.GreaterThan(7.35));
    }

    [Test]
    public void Progress_rises_to_one()
    {
        List<double> reports = [];

        OptimalSet.Find(new Dtlz1(), 20, Twos, Quick with { Threads = 2, Progress = new Listener(reports.Add) });

        Assert.That(reports, Is.Ordered.And.Count.GreaterThan(2));
        Assert.That(reports[^1], Is.EqualTo(1));
    }

    [Test]
    public void Cancelling_ends_a_search_under_way()
    {
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.That(
            () => SurfaceSearch.Find(new Dtlz2(), 100, Twos, new() { Effort = 1e6, Threads = 2 }, source.Token),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }

    [Test]
    public void A_map_that_fails_on_a_search_thread_is_reported_as_itself()
    {
        int calls = 0;
        var problem = new DeclaredSurface(
            (u, v) => Interlocked.Increment(ref calls) > 10_000 ? [u, v, double.NaN] : DeclaredSurface.Sphere(u, v)
        );

        Assert.That(
            () => Find(problem, 20, Twos, Quick with { Threads = 2 }),
            Throws.ArgumentException.With.Message.Contains("Map gives NaN")
        );
    }

    private static PointSet Find(Problem problem, int points, double[] reference, OptimalSetOptions options) =>
        SurfaceSearch.Find(problem, points, reference, options, CancellationToken.None);

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
