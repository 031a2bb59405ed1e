namespace MoeaKit.Core.Tests;

public class ResultTests
{
    private static readonly Model Beam = new(
        _ => [],
        objectives: [Objective.Maximize("stiffness"), Objective.Minimize("mass")],
        constraints: [Constraint.AtMost("stress", 250)]
    );

    [Test]
    public void The_front_is_the_feasible_non_dominated_solutions_best_first_in_their_own_signs()
    {
        Result result = Told([5, 2, 250], [9, 4, 0], [4, 3, 0], [99, 1, 251], [double.NaN, 0, 0], [7, 3, 0]);

        Assert.That(
            result.Front.Select(s => s.Objectives.ToArray()),
            Is.EqualTo(new double[][] { [9, 4], [7, 3], [5, 2] })
        );
        Assert.That(result.LeastViolating, Is.Empty);
    }

    [Test]
    public void Different_designs_with_equal_objectives_are_both_kept() =>
        Assert.That(Told([1, 1, 0], [1, 1, 0]).Front, Has.Count.EqualTo(2));

    [Test]
    public void One_design_appears_once() =>
        Assert.That(
            new HillClimber { PopulationSize = 10 }
                .Optimize(new Model(x => [x[0], -x[0]], [Variable.Binary("b")]), 10)
                .Front.Select(s => s.Variables[0]),
            Is.EqualTo(new[] { 0, 1 })
        );

    [Test]
    public void Where_nothing_is_feasible_the_ten_nearest_misses_are_given()
    {
        Result result = Told([
            .. Enumerable.Range(1, 12).Reverse().Select(excess => new double[] { 1, 1, 250 + excess }),
        ]);

        Assert.That(result.Front, Is.Empty);
        Assert.That(result.LeastViolating.Select(s => s.Violation), Is.EqualTo(Enumerable.Range(1, 10)));
    }

    [Test]
    public void A_failure_is_not_a_near_miss() =>
        Assert.That(Told([double.NaN, 1, 0], [1, 1, 300]).LeastViolating.Single().Id, Is.EqualTo(2));

    [Test]
    public void An_archive_takes_the_place_of_the_population() =>
        Assert.That(
            new Archiving { PopulationSize = 2 }
                .Optimize(new Model(x => [x[0], -x[0]]), 30)
                .Front,
            Has.Count.EqualTo(30)
        );

    private static Result Told(params double[][] answers)
    {
        Search search = new HillClimber { PopulationSize = answers.Length }.Start(Beam, answers.Length);
        foreach ((Candidate candidate, double[] answer) in search.Ask().Zip(answers))
            search.Tell(candidate.Id, answer.AsSpan(..2), answer.AsSpan(2..));
        return search.GetResult();
    }

    private sealed class Archiving : Algorithm
    {
        protected override Search CreateSearch(SearchContext context) => new KeepAll(context);
    }

    private sealed class KeepAll(SearchContext context) : Search(context)
    {
        private readonly List<Solution> archive = [];

        protected override IReadOnlyList<Solution> Elite => archive;

        protected override IReadOnlyList<double[]> Breed() => Sample();

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            archive.AddRange(offspring);
            return offspring;
        }
    }
}
