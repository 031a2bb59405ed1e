namespace MoeaKit.Core.Tests;

public class StartAndStopTests
{
    private static readonly HillClimber Climber = new() { PopulationSize = 10 };

    [Test]
    public void A_small_discrete_space_is_emptied_with_no_repeat([Values(1, 2, 3)] int seed)
    {
        var seen = new List<string>();
        var model = new Model(
            x =>
            {
                seen.Add(string.Join(' ', x));
                return [x[0], x[1]];
            },
            [
                Variable.Integer("n", -2, 2),
                Variable.Binary("b"),
                Variable.Real("fixed", 0.5, 0.5),
                Variable.Choice("c", "p", "q", "r"),
                Variable.Permutation("o", 4),
                Variable.Integer("one", 7, 7),
            ]
        );
        Result result = Climber.Optimize(model, 10_000, seed);
        Assert.That(seen, Has.Count.EqualTo(5 * 2 * 3 * 24).And.Unique);
        Assert.That((result.StopReason, result.Evaluations), Is.EqualTo((StopReason.Exhausted, 720L)));
    }

    [Test]
    public void A_space_of_one_design_is_evaluated_once() =>
        Assert.That(
            Climber.Optimize(new Model(x => [x[0], 1], [Variable.Real("x", 2, 2)]), 100),
            Has.Property("Evaluations").EqualTo(1).And.Property("Front").Count.EqualTo(1)
        );

    [Test]
    public void Only_a_bounded_number_of_designs_is_remembered()
    {
        DesignMemory memory = DesignMemory.For(new Model(x => x, [Variable.Integer("n", 0, 1_000_000)]).Cheap());
        Assert.That(Enumerable.Range(0, DesignMemory.CheapCapacity + 1).Select(n => memory.Add([n])), Is.All.True);
        Assert.That((memory.Add([1]), memory.Add([0])), Is.EqualTo((false, true)));
    }

    [Test]
    public void Known_designs_come_first_and_are_repaired()
    {
        IReadOnlyList<Candidate> first = Climber
            .Start(
                Model.TradeOff(),
                100,
                options: new()
                {
                    InitialDesigns =
                    [
                        [0.5, 0],
                        [7, 0.25],
                    ],
                }
            )
            .Ask();
        Assert.That(first, Has.Count.EqualTo(10));
        Assert.That(
            first.Take(2).Select(candidate => candidate.Variables.ToArray()),
            Is.EqualTo(new double[][] { [0.5, 0], [1, 0.25] })
        );
    }

    [Test]
    public void Of_more_initial_designs_than_a_population_all_are_evaluated_and_the_best_kept()
    {
        double[][] designs = [.. Enumerable.Range(0, 91).Select(i => new[] { i / 128.0, i % 13 == 5 ? 0 : 1 })];
        Search search = Climber.Start(Model.TradeOff(), 100, options: new() { InitialDesigns = designs });

        Assert.That(search.Ask().Select(candidate => candidate.Variables.ToArray()), Is.EqualTo(designs));
        foreach (Candidate candidate in search.Ask())
            search.Tell(candidate.Evaluate());

        Assert.That(search.Population, Has.Count.EqualTo(10));
        Assert.That(
            search.Population.Select(member => member.Variables[0] * 128),
            Is.SupersetOf(new[] { 5.0, 18, 31, 44, 57, 70, 83 })
        );
    }

    [TestCase(0.5, 110)]
    [TestCase(1e-9, 1000)]
    public void With_one_objective_a_gain_is_relative_to_the_best_value(double tolerance, int evaluations)
    {
        int calls = 0;
        var model = new Model(_ => [10_000 - ++calls], objectives: [Objective.Minimize("cost")]);
        var options = new OptimizeOptions
        {
            Stop = new() { Stagnation = 100, Tolerance = tolerance },
        };

        Assert.That(
            new HillClimber { PopulationSize = 10, Batch = 10 }
                .Optimize(model, 1000, options: options)
                .Evaluations,
            Is.EqualTo(evaluations)
        );
    }

    [Test]
    public void A_target_hypervolume_takes_its_reference_in_the_users_own_signs()
    {
        var model = new Model(
            x => [x[0], 10 + x[1]],
            objectives: [Objective.Minimize("cost"), Objective.Maximize("gain")]
        );
        Result result = Climber.Optimize(
            model,
            100_000,
            options: new()
            {
                Stop = new() { Hypervolume = 0.999, Reference = [1, 10] },
            }
        );
        Assert.That(result.StopReason, Is.EqualTo(StopReason.Hypervolume));
        Assert.That(
            result.Front.Max(solution => (1 - solution.Objectives[0]) * (solution.Objectives[1] - 10)),
            Is.GreaterThan(0.99)
        );
        Assert.That(
            () => Climber.Optimize(model, 100, options: new() { Stop = new() { Hypervolume = 1 } }),
            Throws.ArgumentException.With.Message.Contains("reference")
        );
    }

    [Test]
    public void A_run_does_not_stagnate_while_it_nears_feasibility()
    {
        int calls = 0;
        var model = new Model(x => [1, 1, Math.Max(1, 500 - ++calls)], constraints: [Constraint.AtMost("far", 0)]);
        Result result = Climber.Optimize(model, 10_000, options: new() { Stop = new() { Stagnation = 100 } });
        Assert.That(result.StopReason, Is.EqualTo(StopReason.Stagnation));
        Assert.That(result.Evaluations, Is.InRange(599, 630));
    }

    [Test]
    public void A_penalty_value_on_the_front_does_not_hide_its_gains()
    {
        int calls = 0;
        var model = new Model(x => ++calls == 1 ? [-100, 1e12] : [x[0], 3 - x[0] - (calls / 300.0)]);
        Assert.That(
            Climber.Optimize(model, 300, options: new() { Stop = new() { Stagnation = 50 } }).StopReason,
            Is.EqualTo(StopReason.Evaluations)
        );
    }

    [Test]
    public void A_time_limit_ends_a_run_with_its_front()
    {
        Result result = Climber.Optimize(
            Model.TradeOff(),
            long.MaxValue,
            options: new() { Stop = new() { Seconds = 0.5 } }
        );
        Assert.That(result.StopReason, Is.EqualTo(StopReason.Seconds));
        Assert.That(result.Front, Is.Not.Empty);
    }
}
