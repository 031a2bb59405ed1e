using MoeaKit.Core;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Reporting;

namespace MoeaKit.Runner.Tests;

public sealed class WhatMattersTests
{
    [Test]
    public void Importance_follows_the_total_sobol_indices_of_the_ishigami_function()
    {
        // With a = 7 and b = 0.1. The third variable acts only together with the first, and the fourth not at all.
        double first = Math.Pow(1 + 0.1 * Math.Pow(Math.PI, 4) / 5, 2) / 2;
        double second = 49.0 / 8;
        double together = 0.01 * Math.Pow(Math.PI, 8) * (1.0 / 18 - 1.0 / 50);
        double[] totals = [first + together, second, together, 0];

        Importance importance = ImportanceOf(1000, 4, unit =>
        {
            double[] x = [.. unit.Select(u => Math.PI * (2 * u - 1))];
            return Math.Sin(x[0]) + 7 * Math.Pow(Math.Sin(x[1]), 2) + 0.1 * Math.Pow(x[2], 4) * Math.Sin(x[0]);
        });

        Assert.That(Shares(importance), Is.EqualTo(totals.Select(total => total / totals.Sum())).Within(0.05));
    }

    [Test]
    public void Sixty_evaluations_find_the_variables_that_matter_among_ten_and_which_way()
    {
        Importance importance = ImportanceOf(60, 10, x => 3 * x[4] - 2 * x[7]);

        Assert.That(
            importance.Effects.Take(2).Select(effect => (effect.Variable, effect.Trend)),
            Is.EqualTo(new[] { ("x4", 1), ("x7", -1) })
        );
        Assert.That(
            importance.Effects.Take(2).Select(effect => effect.Share),
            Is.EqualTo(new[] { 9 / 13.0, 4 / 13.0 }).Within(0.15)
        );
    }

    [Test]
    public void Penalty_values_do_not_count()
    {
        Importance importance = ImportanceOf(200, 2, x => x[0] > 0.9 ? 1e12 : x[1]);

        Assert.That(Shares(importance), Is.EqualTo(new[] { 0.0, 1 }).Within(0.01));
    }

    [Test]
    public void A_choice_matters_whatever_the_order_of_its_names()
    {
        var random = new Random(1);
        double[] metal = [.. Enumerable.Range(0, 200).Select(_ => (double)random.Next(4))];
        double[] width = [.. metal.Select(_ => random.NextDouble())];
        Exploration designs = Table(
            new("mass", ColumnRole.Objective, [.. metal.Select(position => position % 2)]),
            Column.OfVariable(Variable.Choice("metal", "a", "b", "c", "d"), metal),
            new("width", ColumnRole.Variable, width)
        );

        Effect largest = Importance.OfAll(designs, default)[0].Effects[0];
        Assert.That((largest.Variable, Math.Round(largest.Share, 1), largest.Trend), Is.EqualTo(("metal", 1.0, 0)));
    }

    [TestCase(19, 2, "Too few evaluations to tell: there are 19, and it takes 20.")]
    [TestCase(29, 10, "Too few evaluations to tell: there are 29, and it takes 30.")]
    [TestCase(30, 3, "Too few evaluations to tell, or too much noise: 30 evaluations do not predict it.")]
    [TestCase(300, 3, "Too few evaluations to tell, or too much noise: 300 evaluations do not predict it.")]
    public void Nothing_is_claimed_of_noise_or_of_a_few_evaluations(int evaluations, int variables, string verdict)
    {
        var noise = new Random(2);
        Importance importance = ImportanceOf(evaluations, variables, _ => noise.NextDouble());

        Assert.That((importance.Verdict, importance.Effects.Count), Is.EqualTo((verdict, 0)));
    }

    [Test]
    public void Limits_that_bind_and_bounds_that_are_sat_on_are_pointed_out()
    {
        var atMost = new Limits(double.NegativeInfinity, 250);
        Exploration designs = Table(
            new("mass", ColumnRole.Objective, [1, 2, 3, 4, 5]),
            new("stress", ColumnRole.Constraint, [250, 249, 248.5, 200, 100]) { Limits = atMost, Unit = "MPa" },
            new("heat", ColumnRole.Constraint, [240, 200, 10, 5, -9000]) { Limits = atMost },
            Column.OfVariable(Variable.Real("width", 10, 50), [50, 49.9, 50, 49.5, 50]),
            Column.OfVariable(Variable.Real("height", 10, 50), [10, 10, 10, 30, 50]),
            Column.OfVariable(Variable.Real("fixed", 3, 3), [3, 3, 3, 3, 3]),
            Column.OfVariable(Variable.Log("r", 1, 1e6), [10, 100, 1000, 10, 100]),
            Column.OfVariable(Variable.Choice("metal", "tin", "lead"), [1, 1, 1, 1, 1])
        );

        Assert.That(
            new FrontFindings(designs, designs.RealRows()).All(),
            Is.EqualTo(
                new[]
                {
                    "stress binds: it is at its upper limit of 250 MPa in 3 of 5 trade-offs.",
                    "width sits on its upper bound of 50 all along the front. "
                        + "If it can go further, better designs may lie beyond.",
                    "metal is lead all along the front.",
                }
            )
        );
    }

    private static Importance ImportanceOf(int evaluations, int variables, Func<double[], double> function)
    {
        var random = new Random(1);
        double[][] designs =
        [
            .. Enumerable
                .Range(0, evaluations)
                .Select(_ => Enumerable.Range(0, variables).Select(_ => random.NextDouble()).ToArray()),
        ];
        IEnumerable<Column> columns = Enumerable
            .Range(0, variables)
            .Select(i => new Column($"x{i}", ColumnRole.Variable, [.. designs.Select(design => design[i])]));
        var objective = new Column("f", ColumnRole.Objective, [.. designs.Select(function)]);
        return Importance.OfAll(Table([objective, .. columns]), default).Single();
    }

    private static IEnumerable<double> Shares(Importance importance) =>
        importance.Effects.OrderBy(effect => effect.Variable, StringComparer.Ordinal).Select(effect => effect.Share);

    /// <summary>Designs that are all on the front, with the first column as their objective.</summary>
    private static Exploration Table(params Column[] columns) =>
        new()
        {
            Name = "",
            Columns = columns,
            Objectives = [0],
            Statuses = [.. columns[0].Values.Select(_ => DesignStatus.Front)],
            LeftOut = 0,
            Command = [],
        };
}
