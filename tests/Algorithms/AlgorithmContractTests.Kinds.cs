using CsCheck;
using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed partial class AlgorithmContractTests
{
    [Test]
    public void No_design_is_off_its_step_out_of_bounds_or_short_of_its_total([Range(1, 10)] int seed)
    {
        bool takesLevels = Create().Handles(VariableKind.Integer);
        Gen<Declared> continuous = Gen.OneOf(Declared.Log, Declared.Shares, Declared.LogInteger);
        Gen<Declared> any = takesLevels ? Gen.OneOf(continuous, Declared.Stepped, Declared.Ordered) : continuous;
        Gen.Select(any.Array[1, 4], Gen.Bool)
            .Sample(
                (declared, hasEquality) =>
                {
                    List<double[]> designs = [];
                    Variable[] variables = [.. declared.Select((each, i) => each.Make($"v{i}_"))];
                    var problem = new Formula(
                        variables,
                        TwoObjectives,
                        (x, f, c) =>
                        {
                            designs.Add(x.ToArray());
                            f[0] = x[0];
                            f[1] = x[^1] - x[0];
                            c.Fill(x[0] + x[^1]);
                        },
                        hasEquality ? [Constraint.EqualTo("sum", variables[0].Max, 1e-6)] : []
                    );
                    Create(population: 6, batch: 3).Optimize(problem, 30, seed);

                    Assert.That(designs.Select(design => string.Join(' ', design)), Is.Not.Empty.And.Unique);
                    int start = 0;
                    foreach ((Declared each, Variable variable) in declared.Zip(variables))
                    {
                        Range slots = start..(start += variable.Length);
                        Assert.That(designs.Select(design => design[slots]), Is.All.Matches(each.IsValid));
                    }
                },
                seed: new PCG(1, (ulong)seed * 0x9E3779B97F4A7C15).ToString(),
                iter: 1,
                threads: 1
            );
    }

    [Test]
    public void Values_that_span_decades_and_shares_converge()
    {
        Requires(Claim.Converges);
        var problem = new Formula(
            [Variable.Real("x", 0, 1), Variable.Log("r", 1e-3, 1e9), Variable.Shares("mix", "a", "b", "c")],
            TwoObjectives,
            (x, f, c) => Formula.Line([x[0], Math.Abs(Math.Log10(x[1] / 0.047)), Math.Abs(x[2] - 0.7) + x[4]], f, c)
        );
        IReadOnlyList<Solution> front = Create().Optimize(problem, 2500).Front;
        double Median(int slot) => front.Select(s => s.Variables[slot]).Order().ElementAt(front.Count / 2);
        // The best value lies in the first ten-billionth of the plain range.
        Assert.That(Median(1), Is.EqualTo(0.047).Within(25).Percent);
        Assert.That(Median(2), Is.EqualTo(0.7).Within(0.1));
    }

    [Test]
    public void Steps_and_ordered_values_are_exhausted_or_refused_by_name()
    {
        List<string> designs = [];
        var problem = new Formula(
            [
                Variable.Stepped("t", 0.1, 0.5, step: 0.1),
                Variable.Ordered("d", 6, 8, 16),
                Variable.Ordered("heat", "low", "high"),
            ],
            TwoObjectives,
            (x, f, c) =>
            {
                designs.Add(string.Join(' ', x.ToArray()));
                Formula.Line(x, f, c);
            }
        );
        if (!Create().Handles(VariableKind.Integer))
        {
            Assert.That(
                () => Create().Algorithm.Validate(problem),
                Throws.ArgumentException.With.Message.Contain("stepped variable 't'")
            );
            return;
        }
        Assert.That(
            Create(population: 6).Algorithm.Optimize(problem, 100).StopReason,
            Is.EqualTo(StopReason.Exhausted)
        );
        Assert.That(designs, Has.Count.EqualTo(5 * 3 * 2).And.Unique);
    }

    [Test]
    public void A_fixed_variable_of_any_kind_suits_it()
    {
        Variable[] fixedOnes =
        [
            Variable.Integer("n", 3, 3),
            Variable.Choice("c", "only"),
            Variable.Permutation("p", 1),
            Variable.Stepped("t", 2.7, 2.7, step: 0.1),
            Variable.Ordered("d", 8),
            Variable.Log("r", 4700, 4700),
        ];
        Result result = Create(population: 8)
            .Optimize(new Formula([.. Formula.Reals(3), .. fixedOnes], TwoObjectives, Formula.Line), 40);
        Assert.That(
            result.Front.Select(s => s.Variables[3..]),
            Is.Not.Empty.And.All.EqualTo(new[] { 3, 0, 0, 2.7, 8, 4700 })
        );
    }

    /// <summary>A random variable, with a check of its slots that does not use the library's arithmetic.</summary>
    private sealed record Declared(Func<string, Variable> Make, Predicate<double[]> IsValid)
    {
        public static Gen<Declared> Log { get; } =
            Gen.Select(Gen.Double[1e-9, 10], Gen.Double[1.5, 1e9], Gen.Int[1, 3])
                .Select(
                    (min, ratio, count) =>
                        new Declared(
                            name => Variable.Log(name, min, min * ratio).Repeat(count),
                            x => x.All(value => value >= min && value <= min * ratio)
                        )
                );

        public static Gen<Declared> LogInteger { get; } =
            Gen.Int[2, 100_000]
                .Select(max => new Declared(
                    name => Variable.Integer(name, 1, max).OnLogScale(),
                    x => double.IsInteger(x[0]) && x[0] >= 1 && x[0] <= max
                ));

        /// <summary>In hundredths, so that a division of whole numbers gives each value.</summary>
        public static Gen<Declared> Stepped { get; } =
            Gen.Select(Gen.Int[-500, 500], Gen.Int[1, 70], Gen.Int[70, 900])
                .Select(
                    (min, step, width) =>
                        new Declared(
                            name => Variable.Stepped(name, min / 100.0, (min + width) / 100.0, step / 100.0),
                            x => Enumerable.Range(0, (width / step) + 1).Any(i => (min + (i * step)) / 100.0 == x[0])
                        )
                );

        public static Gen<Declared> Ordered { get; } =
            Gen.Double[-1e3, 1e3]
                .Array[1, 9]
                .Select(values => new Declared(
                    name => Variable.Ordered(name, values.Distinct()),
                    x => values.Contains(x[0])
                ));

        public static Gen<Declared> Shares { get; } =
            Gen.Select(Gen.Int[2, 6], Gen.Double[0.1, 100])
                .Select(
                    (parts, total) =>
                        new Declared(
                            name => Variable.Shares(name, Enumerable.Range(0, parts).Select(i => $"{name}{i}"), total),
                            x => x.All(part => part >= 0 && part <= total) && Math.Abs(x.Sum() - total) <= 1e-14 * total
                        )
                );
    }
}
