using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class OperatorTests
{
    private const int Draws = 40_000;

    [Test]
    public void Sbx_spreads_children_by_the_published_distribution([Values(2, 15)] double index)
    {
        double[] first = Filled(-1);
        double[] second = Filled(1);
        new Sbx { Index = index }.Cross(first, second, Space(-1e9, 1e9), new Random(1));
        double[] crossed = [.. first.Where(x => x != -1)];

        Assert.That(
            first.Zip(second, (a, b) => Math.Abs(a + b)).Max(),
            Is.LessThan(1e-6),
            "children keep their parents' mean"
        );
        Assert.That(crossed.Length, Is.EqualTo(Draws / 2).Within(2).Percent);
        Assert.That(Share(crossed, x => x > 0), Is.EqualTo(0.5).Within(0.015));
        foreach (double spread in new[] { 0.5, 0.9, 1, 1.1, 2 })
        {
            double expected = spread <= 1 ? Math.Pow(spread, index + 1) / 2 : 1 - Math.Pow(spread, -index - 1) / 2;
            Assert.That(Share(crossed, x => Math.Abs(x) <= spread), Is.EqualTo(expected).Within(0.015));
        }
    }

    [Test]
    public void Sbx_cuts_its_distribution_off_at_a_bound_instead_of_piling_children_on_it()
    {
        double[] first = Filled(-1);
        double[] second = Filled(1);
        new Sbx { Index = 1 }.Cross(first, second, Space(-2, 2), new Random(1));
        double[] crossed = [.. first.Where(x => x != -1)];
        Assert.That(crossed.Max(Math.Abs), Is.InRange(1.99, Math.BitDecrement(2)));
        Assert.That(Share(crossed, x => Math.Abs(x) <= 1), Is.EqualTo(0.5 / 0.875).Within(0.015));
    }

    [Test]
    public void Sbx_with_probability_0_copies()
    {
        double[] first = Filled(0.25);
        double[] second = Filled(0.5);
        new Sbx { Probability = 0 }.Cross(first, second, Space(0, 1), new Random(1));
        Assert.That(first.Concat(second).Distinct(), Is.EqualTo(new[] { 0.25, 0.5 }));
    }

    [Test]
    public void Mutation_steps_follow_the_published_distribution()
    {
        double[] design = Filled(0);
        new PolynomialMutation { Probability = 1 }.Mutate(design, Space(-5, 5), new Random(1));
        foreach (double step in new[] { 0.01, 0.05, 0.1 })
        {
            Assert.That(Share(design, x => x > 10 * step), Is.EqualTo(Math.Pow(1 - step, 21) / 2).Within(0.01));
            Assert.That(Share(design, x => x < -10 * step), Is.EqualTo(Math.Pow(1 - step, 21) / 2).Within(0.01));
        }
    }

    [TestCase(null, 1 / 3.0)]
    [TestCase(0.0, 0)]
    [TestCase(0.7, 0.7)]
    [TestCase(1.0, 1)]
    public void Each_variable_mutates_with_the_given_probability(double? probability, double expected)
    {
        var (mutation, space, random) = (
            new PolynomialMutation { Probability = probability },
            Pools.ProblemOf(2).Space,
            new Random(1)
        );
        double[][] designs = [.. Enumerable.Range(0, Draws).Select(_ => new[] { 0.5, 0.5, 0.5 })];
        foreach (double[] design in designs)
            mutation.Mutate(design, space, random);
        for (int i = 0; i < 3; i++)
            Assert.That(Share([.. designs.Select(d => d[i])], x => x != 0.5), Is.EqualTo(expected).Within(0.01));
    }

    [TestCase(2, 2, 2, 2)]
    [TestCase(2, 2, -7, 9)]
    [TestCase(0, 1, -7, 9)]
    [TestCase(0, 1, 0, 5e-324)]
    [TestCase(0, 1, 1, 0.9999999999999999)]
    [TestCase(-8e307, 8e307, -8e307, 8e307)]
    public void Awkward_bounds_and_parents_give_values_in_bounds(double min, double max, double a, double b)
    {
        DesignSpace space = Space(min, max);
        double[] first = Filled(a);
        double[] second = Filled(b);
        double[] mutant = Filled(a);
        new Sbx().Cross(first, second, space, new Random(1));
        new PolynomialMutation { Probability = 1 }.Mutate(mutant, space, new Random(1));
        Assert.That(
            first.Concat(second).Where(x => x != a && x != b).Concat(mutant).Where(x => !(x >= min && x <= max)),
            Is.Empty
        );
    }

    [Test]
    public void An_only_child_takes_after_either_parent_equally_often()
    {
        Problem problem = Pools.ProblemOf(2);
        Solution zeros = new Candidate(problem, 1, [0, 0, 0]).Evaluate();
        Solution ones = new Candidate(problem, 2, [1, 1, 1]).Evaluate();
        var (variation, random) = (new Variation(new Sbx(), new PolynomialMutation(), problem.Space), new Random(1));
        Assert.That(
            Enumerable.Range(0, Draws).Average(_ => variation.Offspring(1, () => zeros, () => ones, random)[0][0]),
            Is.EqualTo(0.5).Within(0.01)
        );
    }

    private static double[] Filled(double value) => [.. Enumerable.Repeat(value, Draws)];

    private static double Share(double[] values, Func<double, bool> test) => values.Count(test) / (double)values.Length;

    private static DesignSpace Space(double min, double max) =>
        new Formula(
            Enumerable.Range(0, Draws).Select(i => Variable.Real($"x{i}", min, max)),
            [Objective.Minimize("f")],
            Formula.Line
        ).Space;
}
