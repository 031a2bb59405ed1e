using CsCheck;

namespace MoeaKit.Core.Tests;

public class SearchTests
{
    private static readonly HillClimber Climber = new() { PopulationSize = 4, Batch = 5 };

    [Test]
    public void Results_told_in_any_order_and_in_parts_give_what_the_loop_gives()
    {
        string expected = Model.Fingerprint(Climber.Optimize(Model.TradeOff(), 61, seed: 3));
        for (uint seed = 1; seed <= 50; seed++)
        {
            Gen.Int.Sample(
                order =>
                {
                    var random = new Random(order);
                    Search search = Climber.Start(Model.TradeOff(), 61, seed: 3);
                    while (search.Ask().ToArray() is { Length: > 0 } waiting)
                    {
                        random.Shuffle(waiting);
                        foreach (Candidate c in waiting.Take(random.Next(4)))
                            search.Tell(c.Id, [c.Variables[0], 1 - c.Variables[0] + c.Variables[1]]);
                        search.GetResult();
                    }
                    return Model.Fingerprint(search.GetResult()) == expected;
                },
                seed: new PCG(1, seed).ToString(),
                iter: 1,
                threads: 1
            );
        }
    }

    [Test]
    public void Asking_again_gives_the_candidates_not_yet_told_and_evaluates_nothing()
    {
        Model model = Model.TradeOff();
        Search search = Climber.Start(model, 100);
        Candidate[] first = [.. search.Ask()];

        Assert.That(search.Ask(), Is.EqualTo(first));
        search.Tell(2, [0, 0]);
        Assert.That(search.Ask().Select(c => c.Id), Is.EqualTo(new[] { 1, 3, 4 }));
        Assert.That((model.Calls, search.Evaluations, search.Population.Count), Is.EqualTo((0, 1L, 0)));
        Assert.That(
            (search.GetResult().StopReason, search.GetResult().Front.Single().Id),
            Is.EqualTo((StopReason.NotStopped, 2L))
        );
    }

    [Test]
    public void The_last_step_is_cut_to_the_budget_and_then_nothing_is_asked()
    {
        Search search = Climber.Start(Model.TradeOff(), 11);
        List<string> steps = [];
        while (!search.IsFinished)
        {
            steps.Add(string.Join(' ', search.Ask().Select(c => c.Id)));
            foreach (Candidate candidate in search.Ask())
                search.Tell(candidate.Evaluate());
        }

        Assert.That(steps, Is.EqualTo(new[] { "1 2 3 4", "5 6 7 8 9", "10 11" }));
        Assert.That(search.Ask(), Is.Empty);
        Assert.That(() => search.Tell(11, [0, 0]), Throws.ArgumentException);
    }

    [TestCase(1)]
    [TestCase(0)]
    [TestCase(5)]
    [TestCase(long.MinValue)]
    public void An_id_that_is_not_waiting_is_refused_and_costs_nothing(long id)
    {
        Search search = Climber.Start(Model.TradeOff(), 100);
        search.Tell(search.Ask()[0].Evaluate());

        Assert.That(
            () => search.Tell(id, [0, 0]),
            Throws.ArgumentException.With.Message.Contains($"Candidate {id} is not waiting")
        );
        Assert.That(search.Evaluations, Is.EqualTo(1));
    }

    [Test]
    public void A_wrong_answer_is_refused_and_the_candidate_goes_on_waiting()
    {
        Search search = Climber.Start(Model.TradeOff(), 100, seed: 1);
        Search other = Climber.Start(Model.TradeOff(), 100, seed: 2);
        search.Ask();

        Assert.That(() => search.Tell(1, [0]), Throws.ArgumentException.With.Message.Contains("Got 1 objectives"));
        Assert.That(() => search.Tell(1, [0, 0], [0]), Throws.ArgumentException.With.Message.Contains("1 constraints"));
        Assert.That(
            () => search.Tell(other.Ask()[0].Evaluate()),
            Throws.ArgumentException.With.Message.Contains("another search")
        );
        Assert.That(search.Ask(), Has.Count.EqualTo(4));
    }

    [Test]
    public void A_solution_rebuilt_from_its_id_and_variables_is_accepted()
    {
        Search search = Climber.Start(Model.TradeOff(), 100);
        Candidate asked = search.Ask()[0];

        search.Tell(new Candidate(search.Problem, asked.Id, asked.Variables.AsSpan()).Fail("timed out"));

        Assert.That((search.Evaluations, search.FailedEvaluations), Is.EqualTo((1L, 1L)));
    }

    [Test]
    public void Bred_designs_are_repaired_and_copied()
    {
        List<double[]> seen = [];
        var model = new Model(
            x =>
            {
                seen.Add(x);
                return [x[0], x[1] - x[0]];
            },
            [Variable.Real("x", 0, 0.1), Variable.Integer("n", 1, 3)]
        );

        Result result = Climber.Optimize(model, 200);

        Assert.That(seen.Select(x => x[0]), Is.All.InRange(0.0, 0.1).And.Some.EqualTo(0.1));
        Assert.That(seen.Select(x => x[1]), Is.All.AnyOf(1.0, 2.0, 3.0));
        Assert.That(
            result.Front.Select(s => s.Variables.ToArray()),
            Is.Not.Empty.And.EqualTo(result.Front.Select(s => seen[(int)s.Id - 1]))
        );
    }

    [Test]
    public void A_step_with_no_design_is_an_error_and_not_an_endless_loop() =>
        Assert.That(
            () => new HillClimber { PopulationSize = 2, Batch = 0 }.Optimize(Model.TradeOff(), 10),
            Throws.InvalidOperationException
        );
}
