using System.Globalization;
using CsCheck;

namespace MoeaKit.Core.Tests;

public sealed class VariableKindTests
{
    private static readonly Variable[] EveryKind =
    [
        Variable.Log("r", 100, 1e6),
        Variable.Integer("n", 1, 5000).OnLogScale(),
        Variable.Stepped("t", -1, 5, step: 0.1),
        Variable.Stepped("c", 1e-12, 1e-9, step: 1e-12).OnLogScale(),
        Variable.Ordered("d", 16, 6, 8, 10),
        Variable.Ordered("heat", "low", "medium", "high"),
        Variable.Shares("mix", ["sand", "cement", "water"], total: 100),
        Variable.Real("h", 0, 1).Repeat(2),
    ];

    [TestCase("1", "5", "0.1")]
    [TestCase("-1", "1", "0.1")]
    [TestCase("0.05", "3", "0.35")]
    [TestCase("-1000000.3", "-999990", "0.7")]
    [TestCase("0.000000000000000000001", "0.00000000000000000005", "0.000000000000000000001")]
    public void Steps_are_the_numbers_that_decimal_arithmetic_gives(decimal min, decimal max, decimal step)
    {
        static double Read(decimal number) => double.Parse($"{number}", CultureInfo.CurrentCulture);
        var space = new DesignSpace([Variable.Stepped("t", Read(min), Read(max), Read(step))]);
        decimal value = min;
        for (; value <= max; value += step)
            Assert.That(Repaired(space, Read(value) + (0.4 * Read(step))), Is.EqualTo(new[] { Read(value) }));
        Assert.That(space.Max[0], Is.EqualTo(Read(value - step)));
    }

    [Test]
    public void A_step_with_no_short_decimal_still_ends_on_the_upper_bound() =>
        Assert.That(Variable.Stepped("t", 0, 1, step: 1 / 3.0).Max, Is.EqualTo(1));

    [Test]
    public void An_ordered_variable_is_repaired_to_its_nearest_value()
    {
        var space = new DesignSpace([Variable.Ordered("d", 16, 6, 8, 10).Repeat(5)]);
        Assert.That(Repaired(space, -3, 7.1, 12.9, 13.1, double.NaN), Is.EqualTo([6, 8, 10, 16, 6]));
    }

    [Test]
    public void Shares_keep_their_proportions_and_their_zeros()
    {
        var space = new DesignSpace([Variable.Shares("mix", "a", "b", "c", "d")]);
        Assert.That(Repaired(space, 30, -2, 10, 0), Is.EqualTo([0.75, 0, 0.25, 0]).Within(1e-15));
        Assert.That(Repaired(space, 0, 0, 0, 0), Is.All.EqualTo(0.25));
    }

    [Test]
    public void A_repaired_design_reads_back_from_its_text_and_needs_no_repair()
    {
        var space = new DesignSpace(EveryKind);
        double[] extremes = [double.NaN, double.PositiveInfinity, double.MaxValue, double.Epsilon, -0.0];
        Gen<double> extreme = Gen.Int[0, extremes.Length - 1].Select(i => extremes[i]);
        Gen.OneOf(Gen.Double, Gen.Double[-2, 120], extreme)
            .Array[space.Length]
            .Array[2000]
            .Sample(
                designs =>
                    designs.All(design =>
                    {
                        space.Repair(design);
                        double[] read =
                        [
                            .. design.Select(
                                (value, i) =>
                                    space.Slots[i].Kind == VariableKind.Choice
                                        ? value
                                        : double.Parse(space.Slots[i].Format(value), CultureInfo.InvariantCulture)
                            ),
                        ];
                        return Repaired(space, read).SequenceEqual(design)
                            && Math.Abs(design[6..9].Sum() - 100) < 1e-12;
                    }),
                seed: new PCG(1, 1).ToString(),
                iter: 1,
                threads: 1
            );
    }

    [Test]
    public void Samples_are_even_in_the_logarithm_among_the_levels_and_over_the_simplex()
    {
        var space = new DesignSpace(EveryKind);
        var random = new Random(1);
        double[][] samples = [.. Enumerable.Range(0, 8000).Select(_ => space.Sample(random))];
        double ShareOf(Func<double[], bool> isIn) => (double)samples.Count(isIn) / samples.Length;
        Assert.That(ShareOf(x => x[0] < 1000), Is.EqualTo(0.25).Within(0.02));
        Assert.That(ShareOf(x => x[1] < 50), Is.EqualTo(0.5).Within(0.02));
        Assert.That(ShareOf(x => x[2] == 5), Is.EqualTo(1 / 61.0).Within(0.005));
        Assert.That(ShareOf(x => x[4] == 16), Is.EqualTo(0.25).Within(0.02));
        // The corner of a triangle that is cut off halfway has a quarter of its area.
        Assert.That(ShareOf(x => x[6] > 50), Is.EqualTo(0.25).Within(0.02));
    }

    [Test]
    public void Parts_and_repeats_have_columns_of_their_own()
    {
        var space = new DesignSpace([
            Variable.Real("h", 0, 1).WithUnit("mm").Repeat(2),
            Variable.Shares("mix", "tin", "lead").Repeat(2),
        ]);
        Assert.That(space.Names, Is.EqualTo(["h1", "h2", "tin1", "lead1", "tin2", "lead2"]));
        Assert.That(space.Slots[1].Unit, Is.EqualTo("mm"));
        Assert.That(Repaired(space, 2, -1, 1, 3, 5, 0), Is.EqualTo([1, 0, 0.25, 0.75, 1, 0]).Within(1e-15));
    }

    [Test]
    public void A_declaration_that_cannot_be_searched_is_refused_by_name()
    {
        Action[] mistakes =
        [
            () => Variable.Log("v", 0, 1),
            () => Variable.Binary("v").OnLogScale(),
            () => Variable.Stepped("v", 0, 1, step: 0),
            () => Variable.Stepped("v", 0, 1, step: 2),
            () => Variable.Stepped("v", 0, 1, step: 1e-20),
            () => Variable.Stepped("v", 1, 0, step: 0.1),
            () => Variable.Ordered("v", 1, 2, 1),
            () => Variable.Ordered("v", 1, double.NaN),
            () => Variable.Shares("v", "alone"),
            () => Variable.Shares("v", ["a", "b"], total: 0),
            () => Variable.Real("v", 0, 1).Repeat(0),
            () => Variable.Permutation("v", 3).Repeat(2),
            () => Variable.Real("v", 0, 1).WithUnit("m\nm"),
            () => Objective.Minimize("v").AtLeast(2).AtMost(1),
        ];
        foreach (Action mistake in mistakes)
            Assert.That(mistake, Throws.ArgumentException.With.Message.Contain("'v'"));
    }

    [Test]
    public void An_objective_past_its_limit_is_infeasible_and_an_output_steers_nothing()
    {
        Objective[] objectives = [Objective.Minimize("mass").AtMost(3), Objective.Maximize("life").AtLeast(10)];
        var problem = new Model(x => x, objectives: objectives, constraints: [Constraint.Recorded("heat")]);
        var candidate = new Candidate(problem, 1, [0, 0]);
        Assert.That(candidate.Complete([3, 10], [double.NaN]).IsFeasible);
        Assert.That(candidate.Complete([3.5, 8], [1e300]).Violation, Is.EqualTo(2.5));
    }

    [Test]
    public void An_algorithm_that_knows_only_plain_values_searches_decades()
    {
        // Its steps are at most 1 long, which would get nowhere among the plain values.
        var problem = new Model(
            x => [Math.Abs(Math.Log10(x[0] / 4700)) + Math.Abs(Math.Log10(x[1] / 2e-9))],
            [Variable.Log("r", 1, 1e9), Variable.Log("c", 1e-12, 1e-3)],
            [Objective.Minimize("error")]
        );
        Search search = new HillClimber { PopulationSize = 10 }.Start(problem, evaluations: 600);
        while (!search.IsFinished)
            search.Tell(search.Ask()[0].Evaluate());
        Assert.That(search.Problem, Is.SameAs(problem));
        Assert.That(search.Population[0].Variables, Is.EqualTo([4700, 2e-9]).Within(5).Percent);
        Assert.That(search.GetResult().Front[0], Is.SameAs(search.Population[0]));
    }

    [Test]
    public void A_journal_of_every_kind_is_replayed_exactly()
    {
        Model NewProblem() =>
            new(
                x => [x[2] + x[6], Math.Log(x[0]) - x[2], x[9] < 0.5 ? double.NaN : 1],
                EveryKind,
                constraints: [Constraint.Recorded("note")]
            );
        var algorithm = new HillClimber { PopulationSize = 10 };
        using var journal = new MemoryStream();
        algorithm.Optimize(NewProblem(), 80, options: new() { Journal = journal });
        Model problem = NewProblem();
        Result resumed = algorithm.Optimize(problem, 120, options: new() { Journal = journal });
        Assert.That(problem.Calls, Is.EqualTo(40));
        Assert.That(Model.Fingerprint(resumed), Is.EqualTo(Model.Fingerprint(algorithm.Optimize(NewProblem(), 120))));
    }

    private static double[] Repaired(DesignSpace space, params double[] design)
    {
        space.Repair(design);
        return design;
    }
}
