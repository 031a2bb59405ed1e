using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms.Tests;

public class PenaltyTests
{
    private static IEnumerable<Algorithm> Normalizing =>
        [new Ibea(), new Moead(), new Nsga3(), new Rvea(), new SmsEmoa()];

    [Test]
    public void A_penalty_in_one_objective_does_no_more_harm_than_NaN(
        [ValueSource(nameof(Normalizing))] Algorithm algorithm,
        [Values(1e12, double.MaxValue)] double penalty
    )
    {
        double VolumeWith(double answer) =>
            Hypervolume.Of(Solution.PointsOf(algorithm.Optimize(Rejecting(answer), 1500, seed: 1).Front), [1.1, 1.1]);

        Assert.That(VolumeWith(penalty), Is.AtLeast(0.99 * VolumeWith(double.NaN)));
    }

    [Test]
    public void A_penalty_is_no_failure_and_keeps_its_value_in_the_front()
    {
        Result result = new Nsga2().Optimize(Rejecting(1e12), 300, seed: 1);

        Assert.That(result.FailedEvaluations, Is.Zero);
        Assert.That(result.Front[0].Objectives[1], Is.EqualTo(1e12));
    }

    [Test]
    public void A_front_that_spans_many_decades_is_searched_to_its_ends()
    {
        var problem = new Formula(2, (x, f, _) =>
        {
            f[0] = Math.Pow(10, 12 * x[0]);
            f[1] = Math.Pow(10, 12 - 12 * x[0]) * (1 + x[1]);
        });

        IReadOnlyList<Solution> front = new Nsga2 { PopulationSize = 20 }
            .Optimize(problem, 1000, seed: 1)
            .Front;

        Assert.That(front.Count(solution => solution.Objectives[0] > 1e11), Is.GreaterThan(3));
        Assert.That(front.Count(solution => solution.Objectives[1] > 1e11), Is.GreaterThan(3));
    }

    [Test]
    public void A_journal_whose_search_selected_among_penalties_goes_on_as_it_began()
    {
        Formula problem = Rejecting(1e12);
        var algorithm = new Ibea { PopulationSize = 20 };
        using var journal = new MemoryStream();
        Search unhelped = new SearchSetup(algorithm, problem, 200, new()) { Seed = 1 }.NewSearch(helpsSelection: false);
        unhelped.Record.Journal = new JournalWriter(journal, problem, 0, pendingStream: null, hasAdded: false);
        void Advance(int evaluations)
        {
            while (unhelped.Evaluations < evaluations)
                unhelped.Tell(unhelped.Ask()[0].Evaluate());
        }

        Advance(100);
        using var copy = new MemoryStream();
        journal.WriteTo(copy);
        Advance(200);
        Result resumed = algorithm.Optimize(problem, 200, seed: 1, new() { Journal = copy });

        IEnumerable<string> expected = unhelped.GetResult().Front.Select(solution => solution.ToString());
        Assert.That(resumed.Front.Select(solution => solution.ToString()), Is.EqualTo(expected));
    }

    private static Formula Rejecting(double answer) => new(2, (x, f, _) =>
        {
            f[0] = x[0];
            f[1] = x[0] < 0.1 ? answer : 1 - Math.Sqrt(x[0]) + x[1] + x[2];
        });
}
