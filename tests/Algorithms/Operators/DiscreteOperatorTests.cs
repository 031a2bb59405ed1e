using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class DiscreteOperatorTests
{
    private const int Draws = 10_000;

    [Test]
    public void An_integer_mutation_always_moves_and_favours_no_value(
        [Values(2, 3, 8)] int count,
        [Values(0, 20)] double index
    )
    {
        var (variable, random) = (Variable.Integer("n", -1, count - 2), new Random(1));
        (double From, double To)[] moves =
        [
            .. Enumerable
                .Range(0, count * Draws)
                .Select(i => (i % count - 1.0, DiscreteMoves.Step(i % count - 1, variable, index, random))),
        ];
        Assert.That(
            moves.Count(move => move.From == move.To || move.To < variable.Min || move.To > variable.Max),
            Is.Zero
        );
        Assert.That(
            moves.CountBy(move => move.To).Select(pair => pair.Value).ToArray(),
            Has.Length.EqualTo(count).And.All.EqualTo(Draws).Within(4).Percent
        );
    }

    [Test]
    public void The_widest_integer_moves_within_its_bounds([Values(-1, 1)] int sign)
    {
        var (variable, random, bound) = (
            Variable.Integer("n", -(1L << 53), 1L << 53),
            new Random(1),
            sign * Math.Pow(2, 53)
        );
        Assert.That(
            Enumerable.Range(0, 100).Select(_ => Math.Abs(DiscreteMoves.Step(bound, variable, 20, random))),
            Is.All.LessThan(variable.Max)
        );
    }

    [Test]
    public void Integer_crossover_gives_the_bounds_their_share()
    {
        DesignSpace space = Space(Variable.Integer("n", 0, 3));
        var (operators, random) = (
            new MixedOperators(new Sbx { Index = 2 }, new PolynomialMutation(), new(), space),
            new Random(1)
        );
        int[] counts = new int[4];
        for (int i = 0; i < 4 * Draws; i++)
        {
            double[] first = space.Sample(random);
            operators.Cross(first, space.Sample(random), random);
            counts[(int)first[0]]++;
        }
        Assert.That(counts, Is.All.EqualTo(Draws).Within(6).Percent);
    }

    [Test]
    public void The_mutation_rate_counts_free_variables_only()
    {
        DesignSpace space = Space(
            Variable.Real("x", 0, 1),
            Variable.Integer("n", 0, 2),
            Variable.Binary("b"),
            Variable.Choice("c", "p", "q", "r"),
            Variable.Real("a", 0, 0),
            Variable.Integer("m", 0, 0),
            Variable.Choice("only", "p"),
            Variable.Permutation("p", 1)
        );
        var (operators, random) = (
            new MixedOperators(new Sbx(), new PolynomialMutation(), new(), space),
            new Random(1)
        );
        double[] parent = [0.5, 0, 1, 2, 0, 0, 0, 0];
        double[] rates = new double[8];
        for (int i = 0; i < Draws; i++)
        {
            double[] child = [.. parent];
            operators.Mutate(child, random);
            for (int j = 0; j < 8; j++)
                rates[j] += child[j] == parent[j] ? 0 : 1.0 / Draws;
        }
        Assert.That(rates[..4], Is.All.EqualTo(0.25).Within(0.02));
        Assert.That(rates[4..], Is.All.Zero);
    }

    [Test]
    public void Choices_are_exchanged_and_never_averaged()
    {
        DesignSpace space = Space(Variable.Choice("c", "a", "b", "c", "d", "e"));
        var (slots, seen) = (new SlotArithmetic(space, new(), new Random(1)), new HashSet<double>());
        for (int i = 0; i < 200; i++)
        {
            double[] crossed = [0];
            double[] some = [0];
            double[] all = [0];
            slots.Cross(crossed, [4]);
            slots.ShiftSome(some, [0], [1], [4], clampReach: 0);
            slots.ShiftAll(all, [1], [4], 0.5, clampReach: 0);
            seen.UnionWith([crossed[0], 10 + some[0], 20 + all[0]]);
        }
        Assert.That(seen.Order(), Is.EqualTo([0, 4, 10, 14, 20, 24]));
    }

    [Test]
    public void A_users_real_operators_see_the_free_reals_alone()
    {
        var problem = new Formula(
            [Variable.Binary("b"), Variable.Real("a", 2, 2), Variable.Real("x", 3, 4), Variable.Permutation("p", 3)],
            [Objective.Minimize("f")],
            (x, f, c) => f[0] = -x[2]
        );
        Result result = new Nsga2 { PopulationSize = 2, Mutation = new ToUpperBound() }.Optimize(problem, 200);
        Assert.That(result.Front.Select(s => s.Variables[2]), Is.Not.Empty.And.All.EqualTo(4));
    }

    [Test]
    public void Order_crossover_keeps_a_stretch_in_place_and_the_rest_in_the_mates_order() =>
        Pools.ForAll(random =>
        {
            int length = random.Next(2, 10);
            DesignSpace space = Space(Variable.Permutation("p", length));
            double[] a = space.Sample(random);
            double[] b = space.Sample(random);
            double[] first = [.. a];
            double[] second = [.. b];
            new PermutationOperators().Cross(first, second, space.Slots[0], random);
            static double[] Child(double[] own, double[] mate, int start, int end) =>
                [
                    .. mate.Except(own[start..end]).Take(start),
                    .. own[start..end],
                    .. mate.Except(own[start..end]).Skip(start),
                ];
            Assert.That(
                Enumerable
                    .Range(1, length)
                    .Any(end =>
                        Enumerable
                            .Range(0, end)
                            .Any(start =>
                                first.SequenceEqual(Child(a, b, start, end))
                                && second.SequenceEqual(Child(b, a, start, end))
                            )
                    )
            );
        });

    [Test]
    public void A_permutation_mutates_by_every_inversion_insertion_and_swap()
    {
        var (variable, random) = (Variable.Permutation("p", 4), new Random(1));
        IEnumerable<string> mutants = Enumerable
            .Range(0, 1000)
            .Select(_ =>
            {
                double[] order = [0, 1, 2, 3];
                new PermutationOperators().Mutate(order, variable, random);
                return string.Concat(order);
            });
        Assert.That(
            mutants.Distinct().ToArray(),
            Is.EquivalentTo("1023 0213 0132 2103 0321 3210 1203 2013 0231 0312 1230 3012 3120".Split(' '))
        );
    }

    private static DesignSpace Space(params Variable[] variables) =>
        new Formula(variables, [Objective.Minimize("f")], Formula.Line).Space;

    private sealed class ToUpperBound : Mutation
    {
        public override void Mutate(Span<double> design, DesignSpace space, Random random)
        {
            Assert.That((design.Length, space.Names.Single()), Is.EqualTo((1, "x")));
            design[0] = space.Max[0];
        }
    }
}
