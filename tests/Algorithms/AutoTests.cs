using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

public sealed class AutoTests
{
    private static readonly Problem Valley = new Formula(2, Trials.Valley);

    [TestCase(60, "ehvi, for a budget of 60")]
    [TestCase(1500, "ehvi for 500 evaluations and then sms-mix with a population of 75, for a budget of 1,500")]
    [TestCase(50_000, "sms-mix with a population of 100, for a budget of 50,000")]
    public void It_says_what_it_chose(int budget, string expected) =>
        Assert.That(new Auto().Explain(Valley, budget), Is.EqualTo(expected));

    [Test]
    public void What_no_model_suits_is_bred_by_a_population_that_fits_the_budget()
    {
        var tour = new Formula([Variable.Permutation("route", 6)], Trials.Two, Formula.Line);

        Assert.That(
            new Auto().Explain(tour, 60),
            Is.EqualTo("sms-mix with a population of 10, for the permutation 'route'")
        );
        Assert.That(new Auto().Explain(new Zdt1(80), 60), Does.EndWith("for 80 variables"));
        Assert.That(new Auto().Start(tour, 60).Ask(), Has.Count.EqualTo(10));
    }

    [TestCase(3, 1000, false)]
    [TestCase(5, 20, false)]
    [TestCase(5, 100, true)]
    [TestCase(15, 10, true)]
    public void It_says_when_selection_is_estimated(int objectives, int population, bool isEstimated)
    {
        string choice = new Auto { PopulationSize = population }.Explain(new Dtlz2(objectives), 50_000);

        string selection = isEstimated ? " and estimated selection" : "";
        Assert.That(choice, Does.StartWith($"sms-mix with a population of {population}{selection}, for "));
    }

    [Test]
    public void In_many_objectives_it_covers_more_than_nsga3([Values(5, 8, 15)] int objectives)
    {
        double[] reference = [.. Enumerable.Repeat(1.1, objectives)];
        double VolumeOf(Algorithm algorithm)
        {
            PointSet front = Solution.PointsOf(algorithm.Optimize(new Dtlz2(objectives), 20_000).Front);
            return Hypervolume.Estimate(front, reference, new() { Samples = 100_000 }).Volume;
        }

        Assert.That(VolumeOf(new Auto()), Is.GreaterThan(VolumeOf(new Nsga3())));
    }

    [Test]
    public void Estimated_selection_takes_any_number_of_objectives_and_a_reference([Values(4, 64)] int objectives)
    {
        var auto = new Auto { PopulationSize = 30, Reference = [.. Enumerable.Repeat(1.1, objectives)] };

        Result result = auto.Optimize(new Dtlz2(objectives), 6000);

        Assert.That(result.Front, Has.Count.EqualTo(30));
        Assert.That(result.Front.Select(solution => solution.Objectives.Max()), Is.All.LessThan(1.1));
    }

    [Test]
    public void With_a_small_budget_it_is_ehvi() =>
        Assert.That(
            Trials.Designs(Trials.Of(new Auto(), Valley, 12)),
            Is.EqualTo(Trials.Designs(Trials.Of(new Ehvi(), Valley, 12)))
        );

    [Test]
    public void With_a_large_budget_it_is_sms_mix() =>
        Assert.That(
            Trials.Designs(
                new Auto { PopulationSize = 20 }
                    .Optimize(Valley, 20_000)
                    .Front
            ),
            Is.EqualTo(
                Trials.Designs(
                    new SmsMix { PopulationSize = 20, Batch = 2 }
                        .Optimize(Valley, 20_000)
                        .Front
                )
            )
        );

    [Test]
    public void The_handover_breeds_from_what_the_models_found_and_loses_none_of_it()
    {
        Search search = new Auto { MostModelled = 25 }.Start(Valley, 100);

        List<Solution> results = Trials.Finish(search);

        Assert.That(Trials.Designs(results[..25]), Is.EqualTo(Trials.Designs(Trials.Of(new Ehvi(), Valley, 25))));
        Assert.That(
            results[25..].Count(s => s.Objectives.Sum() < 1.02),
            Is.GreaterThan(40),
            "Random designs would give 2."
        );
        Assert.That(search.GetResult().Front, Is.EqualTo(Result.FrontOf(results)));
    }

    [Test]
    public void A_larger_budget_goes_on_from_a_journal_across_every_border()
    {
        using var journal = new MemoryStream();
        int calls = 0;
        var problem = new Formula(2, (x, f, c) =>
        {
            calls++;
            Trials.Valley(x, f, c);
        });

        foreach (int budget in new[] { 8, 60, 400, 20_000 })
        {
            new Auto { MostModelled = 10 }.Optimize(problem, budget, options: new() { Journal = journal });
            Assert.That(calls, Is.EqualTo(budget));
        }
    }
}
