using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class DifferentialEvolutionTests
{
    [Test]
    public void The_mutant_is_the_origin_plus_a_scaled_difference_within_the_bounds() =>
        Assert.That(
            Trials(new() { Scale = 0.25 }, Formula.Reals(3), [0, 0, 0], [0.5, 0.875, 0], [0.75, 1, 0], [0.25, 0, 1])[0],
            Is.EqualTo([0.625, 1, 0])
        );

    [Test]
    public void One_free_variable_always_crosses_and_the_others_at_the_rate([Values(0, 0.3)] double rate)
    {
        double[][] trials = Trials(
            new() { CrossoverRate = rate },
            [.. Formula.Reals(3), Variable.Real("fixed", 0, 0)],
            [0, 0, 0, 0],
            [1, 1, 1, 0],
            [0, 0, 0, 0],
            [0, 0, 0, 0]
        );
        Assert.That(trials.Min(trial => trial.Sum()), Is.EqualTo(1));
        Assert.That(trials.Average(trial => trial.Sum()), Is.EqualTo(1 + 2 * rate).Within(0.05));
    }

    [Test]
    public void An_integer_is_rounded_without_bias()
    {
        double[] values =
        [
            .. Trials(new() { Scale = 0.25 }, [Variable.Integer("n", -9, 9)], [0], [-4], [1], [0])
                .Select(trial => trial[0]),
        ];
        Assert.That(values.Distinct(), Is.EquivalentTo([-4.0, -3.0]));
        Assert.That(values.Average(), Is.EqualTo(-3.75).Within(0.03));
    }

    [Test]
    public void Members_differ_while_there_are_enough() =>
        Pools.ForAll(random =>
        {
            int count = random.Next(1, 7);
            int target = random.Next(count);
            int[] picks = new int[3];
            DifferentialEvolution.PickDistinct(picks, count, target, random);
            Assert.That(picks, Is.All.InRange(0, count - 1));
            Assert.That(picks.Append(target).Distinct().Count(), Is.EqualTo(Math.Min(count, 4)));
        });

    private static double[][] Trials(
        DifferentialEvolution evolution,
        IEnumerable<Variable> variables,
        params double[][] designs
    )
    {
        var problem = new Formula(variables, [Objective.Minimize("f")], (x, f, c) => f.Clear());
        Solution[] members = [.. designs.Select(design => new Candidate(problem, 1, design).Evaluate())];
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, 2000)
                .Select(_ => evolution.Trial(members[0], members[1], members[2], members[3], problem.Space, random)),
        ];
    }
}
