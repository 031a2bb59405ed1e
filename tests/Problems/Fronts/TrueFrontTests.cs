using CsCheck;
using MathNet.Numerics;
using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems.Tests;

public class TrueFrontTests
{
    private static readonly object[][] Sizes =
    [
        .. Benchmarks.Zdt.Select(name => new object[] { name, 2 }),
        .. Benchmarks.Dtlz.SelectMany(name =>
            new[] { 2, 3, 5, 10, 64 }.Select(objectives => new object[] { name, objectives })
        ),
        .. Benchmarks
            .Wfg.Concat(Benchmarks.DtlzVariants)
            .SelectMany(name => new[] { 2, 3, 5 }.Select(objectives => new object[] { name, objectives })),
        .. Benchmarks
            .Uf.Concat(["zdt5", "bnh", "osy", "tnk"])
            .Select(name => new object[] { name, name is "uf8" or "uf9" or "uf10" ? 3 : 2 }),
    ];

    // ZDT and DTLZ are held against a whole grid of designs instead.
    private static readonly object[][] SizesUpToThree =
    [
        .. Sizes.Where(size => (int)size[1] <= 3 && !Benchmarks.ZdtAndDtlz.Contains(size[0])),
    ];

    [TestCaseSource(nameof(Sizes))]
    public void A_sample_of_any_size_is_distinct_non_dominated_and_repeatable(string name, int objectives)
    {
        TrueFront front = Benchmarks.Create(name, objectives).TrueFront;
        void Holds(int count)
        {
            double[][] rows = front.Sample(count).ToRows();
            Assert.That(
                rows,
                Has.Length.InRange(
                    name switch
                    {
                        "zdt5" => Math.Min(count, 31),
                        "uf5" => Math.Min(count, 21),
                        "c2-dtlz2" => (count / 4) + 1,
                        _ => (count / 2) + 1,
                    },
                    count
                )
            );
            Assert.That(rows.Count(row => rows.Count(other => NoWorse(other, row)) > 1), Is.Zero);
            Assert.That(front.Sample(count).Values.SequenceEqual([.. rows.SelectMany(row => row)]));
        }

        foreach (int count in new[] { 1, 2, objectives, objectives + 1 })
            Holds(count);
        for (uint seed = 1; seed <= 3; seed++)
            Gen.Int[3, 400].Sample(Holds, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
    }

    [TestCase("zdt2", 2)]
    [TestCase("zdt3", 2)]
    [TestCase("zdt6", 2)]
    [TestCase("dtlz7", 2)]
    [TestCase("dtlz7", 3)]
    [TestCase("wfg2", 2)]
    [TestCase("osy", 2)]
    [TestCase("tnk", 2)]
    public void A_dense_sample_is_non_dominated(string name, int objectives) =>
        Assert.That(
            Pareto.NonDominated(Benchmarks.Create(name, objectives).TrueFront.Sample(100_000)),
            Has.Length.EqualTo(100_000)
        );

    [TestCaseSource(nameof(Sizes))]
    public void Every_sampled_point_is_reached_by_a_feasible_optimal_design(string name, int objectives)
    {
        Problem problem = Create(name, objectives);
        double[][] points = problem.TrueFront.Sample(200).ToRows();

        Solution[] reached = [.. points.Select(point => problem.At(OptimalDesign.For(problem, point)))];

        Assert.That(
            points.Zip(reached, (point, solution) => Distance.Euclidean(point, solution.Objectives.ToArray())).Max(),
            Is.LessThan(1e-9)
        );
        Assert.That(reached.Max(solution => solution.Violation), Is.LessThan(1e-9));
    }

    // Mutants of optimal designs land just off the front and in its gaps. One that beat a point, or that no point came
    // near beating, would show it wrong.
    [TestCaseSource(nameof(SizesUpToThree))]
    public void No_design_one_variable_from_optimal_beats_the_front_or_lies_beyond_it(string name, int objectives)
    {
        Problem problem = Create(name, objectives);
        double[][] front = problem.TrueFront.Sample(objectives == 2 ? 500 : 1000).ToRows();
        double[] range = [.. problem.TrueFront.Extent().Select(extent => extent.Max - extent.Min)];
        var random = new Random(1);

        double[] leads =
        [
            .. front
                .Select(point => problem.At(Mutant(OptimalDesign.For(problem, point))))
                .Where(mutant => mutant.Violation == 0)
                .Select(mutant =>
                {
                    double[] found = [.. mutant.Objectives];
                    double[] worse = [.. found.Select(value => value + 1e-8)];
                    return front.Any(point => NoWorse(worse, point))
                        ? double.PositiveInfinity
                        : front.Min(point => Lead(found, point));
                }),
        ];

        Assert.That(leads.Max(), Is.LessThan(objectives == 2 ? 0.005 : 0.06));

        double[] Mutant(double[] design)
        {
            int slot = random.Next(random.Next(2) == 0 ? objectives - 1 : design.Length);
            design[slot] = problem.Space.Sample(random)[slot];
            return design;
        }

        double Lead(double[] found, double[] point)
        {
            double lead = double.NegativeInfinity;
            for (int j = 0; j < point.Length; j++)
                lead = Math.Max(lead, (point[j] - found[j]) / range[j]);
            return lead;
        }
    }

    [TestCaseSource(nameof(SizesUpToThree))]
    public void A_sample_reaches_both_ends_of_the_extent(string name, int objectives)
    {
        TrueFront front = Benchmarks.Create(name, objectives).TrueFront;
        double[][] rows = front.Sample(200).ToRows();

        Assert.That(
            front
                .Extent()
                .SelectMany(
                    (range, j) => new[] { range.Min - rows.Min(row => row[j]), range.Max - rows.Max(row => row[j]) }
                ),
            Is.All.EqualTo(0).Within(1e-12)
        );
    }

    [Test]
    public void A_small_sample_in_64_objectives_is_non_dominated(
        [Values("wfg1", "wfg2", "inverted-dtlz1", "convex-dtlz2", "c2-dtlz2", "c3-dtlz4")] string name
    )
    {
        PointSet sample = Benchmarks.Create(name, objectives: 64).TrueFront.Sample(100);

        Assert.That(Pareto.NonDominated(sample), Has.Length.EqualTo(sample.Count).And.Length.AtLeast(64));
    }

    [Test]
    public void The_line_of_Wfg3_carries_a_caveat_from_three_objectives() =>
        Assert.That(
            new[] { new Wfg3(2).TrueFront.Caveat, new Wfg3(3).TrueFront.Caveat }.Select(caveat =>
                caveat?.Contains("WFG3", StringComparison.Ordinal)
            ),
            Is.EqualTo(new bool?[] { null, true })
        );

    [Test]
    public void Wfg3_in_three_objectives_has_a_design_that_its_line_does_not_dominate()
    {
        var problem = new Wfg3(variables: 4, position: 2);
        double[] off = problem.ObjectivesAt([2, 4, 2.1, 8]);

        Assert.That(off, Is.EqualTo(new[] { 3.0, 1, 1 }).Within(1e-12));
        Assert.That(problem.TrueFront.Sample(1000).ToRows().Where(point => NoWorse(point, off)), Is.Empty);
    }

    [Test]
    public void C3Dtlz4_has_no_front_where_its_variables_cannot_reach_it()
    {
        Assert.That(new C3Dtlz4(variables: 5).TrueFront, Is.Null);
        Assert.That(
            new C3Dtlz4(variables: 6).ObjectivesAt([0, 0, 0, 0, 0, 0])[0],
            Is.EqualTo(new C3Dtlz4(variables: 6).TrueFront.Extent()[0].Max)
        );
    }

    [TestCaseSource(nameof(Sizes))]
    public void The_extent_holds_every_sampled_point(string name, int objectives)
    {
        TrueFront front = Benchmarks.Create(name, objectives).TrueFront;
        IReadOnlyList<(double Min, double Max)> extent = front.Extent();

        Assert.That(extent, Has.Count.EqualTo(objectives));
        Assert.That(
            front
                .Sample(500)
                .ToRows()
                .Max(row => row.Zip(extent, (f, range) => Math.Max(range.Min - f, f - range.Max)).Max()),
            Is.LessThan(1e-12)
        );
    }

    [TestCaseSource(typeof(Benchmarks), nameof(Benchmarks.ZdtAndDtlz))]
    public void The_front_is_what_a_grid_of_optimal_designs_leaves_undominated(string name)
    {
        Problem problem = Benchmarks.Create(name);
        double[] steps = Generate.LinearSpaced(problem.Objectives.Length == 2 ? 20_001 : 151, 0, 1);
        if (problem is Dtlz4)
            steps = [.. steps.Select(step => Math.Pow(step, 0.01))];
        IEnumerable<double[]> positions =
            problem.Objectives.Length == 2
                ? steps.Select(a => new[] { a })
                : steps.SelectMany(a => steps.Select(b => new[] { a, b }));
        PointSet grid = PointSet.From(
            positions.Select(p => problem.ObjectivesAt(OptimalDesign.WithPositions(problem, p)))
        );
        double[][] best = grid.Subset(Pareto.NonDominated(grid)).ToRows();
        double[][] sample = problem.TrueFront.Sample(1000).ToRows();
        IEnumerable<double[]> probes = best.Where((_, i) => i % 37 == 0);
        double spacing = problem.Objectives.Length == 2 ? 0.003 : 0.12;

        Assert.That(
            probes.Max(probe => sample.Min(point => Distance.Euclidean(probe, point))),
            Is.LessThan(spacing),
            "A part is missing."
        );
        Assert.That(
            sample.Count(point => best.Any(other => NoWorse(other, point) && Distance.Euclidean(other, point) > 1e-6)),
            Is.Zero,
            "A part is dominated."
        );
        Assert.That(
            problem.TrueFront.Extent().SelectMany(range => new[] { range.Min, range.Max }),
            Is.EqualTo(best[0].SelectMany((_, j) => new[] { best.Min(row => row[j]), best.Max(row => row[j]) }))
                .Within(problem is Dtlz7 ? 0.004 : 0.0001)
        );
    }

    [TestCase("zdt1", 0.8767, 0.0001)]
    [TestCase("zdt2", 0.5433, 0.0001)]
    [TestCase("zdt3", 1.3318, 0.0001)]
    [TestCase("zdt4", 0.8767, 0.0001)]
    [TestCase("zdt6", 0.5079, 0.0001)]
    [TestCase("dtlz1", 0.3222, 0.0003)]
    [TestCase("dtlz2", 0.8074, 0.002)]
    [TestCase("dtlz3", 0.8074, 0.002)]
    [TestCase("dtlz4", 0.8074, 0.002)]
    public void The_hypervolume_of_a_sample_approaches_that_of_the_whole_front(
        string name,
        double whole,
        double shortfall
    )
    {
        const double Rounding = 0.00005;
        Problem problem = Benchmarks.Create(name);

        double volume = Hypervolume.Of(problem.TrueFront.Sample(100_000), [.. problem.Reference]);

        Assert.That(volume, Is.InRange(whole - shortfall, whole + Rounding));
    }

    [TestCase("zdt1")]
    [TestCase("zdt2")]
    public void A_thousand_points_set_a_floor_of_0_00037_under_generational_distance(string name)
    {
        Problem problem = Benchmarks.Create(name);
        double[][] sample = problem.TrueFront.Sample(1000).ToRows();
        var random = new Random(1);

        double floor = Enumerable
            .Range(0, 3000)
            .Select(_ => problem.ObjectivesAt(OptimalDesign.WithPositions(problem, [random.NextDouble()])))
            .Average(exact => sample.Min(point => Distance.Euclidean(exact, point)));

        Assert.That(floor, Is.EqualTo(0.00037).Within(0.00001));
    }

    // On the simplex of sum 1, a coordinate's mean square is 2 / (M (M + 1)); on the sphere its mean fourth power is 3
    // / (M (M + 2)).
    [TestCase("dtlz1", 10, 2, 0.25 * 2 / (10 * 11))]
    [TestCase("dtlz1", 64, 2, 0.25 * 2 / (64 * 65))]
    [TestCase("dtlz2", 10, 4, 3.0 / (10 * 12))]
    [TestCase("dtlz2", 64, 4, 3.0 / (64 * 66))]
    public void A_sample_in_many_objectives_is_the_corners_and_a_uniform_scatter(
        string name,
        int objectives,
        int power,
        double moment
    )
    {
        double[][] rows = Benchmarks.Create(name, objectives).TrueFront.Sample(10_000).ToRows();
        ILookup<bool, double[]> isCorner = rows.ToLookup(row => row.Count(value => value > 0) == 1);

        Assert.That(isCorner[true].Count(), Is.EqualTo(objectives));
        Assert.That(
            rows[0].Select((_, j) => isCorner[false].Average(row => Math.Pow(row[j], power))),
            Is.All.EqualTo(moment).Within(10).Percent
        );
    }

    [Test]
    public void A_sample_of_Dtlz7_reaches_every_patch() =>
        Assert.That(
            new Dtlz7(objectives: 7)
                .TrueFront.Sample(2000)
                .ToRows()
                .DistinctBy(row => string.Concat(row[..^1].Select(f => f > 0.5)))
                .Count(),
            Is.EqualTo(64)
        );

    [TestCaseSource(typeof(Benchmarks), nameof(Benchmarks.Dtlz))]
    public void Only_the_curves_of_Dtlz5_and_Dtlz6_carry_a_caveat_and_only_from_four_objectives(string name)
    {
        Assert.That(Benchmarks.Create(name, objectives: 3).TrueFront.Caveat, Is.Null);
        Assert.That(
            Benchmarks.Create(name, objectives: 4).TrueFront.Caveat,
            name is "dtlz5" or "dtlz6" ? Does.Contain(name).IgnoreCase : Is.Null
        );
    }

    [TestCase(0)]
    [TestCase(int.MaxValue)]
    public void A_count_out_of_range_is_refused(int count) =>
        Assert.That(
            () => new Dtlz2().TrueFront.Sample(count),
            Throws.ArgumentException.With.Message.StartsWith($"count is {count}, but must be from 1 to ")
        );

    private static Problem Create(string name, int objectives) =>
        Benchmarks.Wfg.Contains(name) ? OptimalWfgDesign.Create(name, objectives) : Benchmarks.Create(name, objectives);

    private static bool NoWorse(double[] a, double[] b)
    {
        for (int j = 0; j < a.Length; j++)
        {
            if (a[j] > b[j])
                return false;
        }
        return true;
    }
}
