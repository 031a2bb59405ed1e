using System.Globalization;
using MoeaKit.Core;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

/// <summary>
/// The files in release-0.1 were written by MoeaKit 0.1.0: the fronts that seed 7 gave, as ids and first objectives,
/// and two journals cut short at 25 of 40 evaluations. A stored run resumes only as it began if a seed still gives the
/// same designs, so where these tests fail, mend the code and leave the files as they are.
/// </summary>
public class ReleaseTests
{
    private static readonly Problem[] Benchmarks = [new Zdt1(3), new Bnh(), new Knapsack()];

    private static IEnumerable<string[]> Fronts =>
        File.ReadLines(PathOf("fronts.csv")).Skip(1).Select(line => line.Split(','));

    private static IEnumerable<TestCaseData> BenchmarkRuns =>
        Fronts.Where(row => char.IsUpper(row[1][0])).Select(row => new TestCaseData(row[0], row[1]));

    [TestCaseSource(nameof(BenchmarkRuns))]
    public void A_seed_gives_the_front_that_it_gave(string name, string problem)
    {
        var algorithm = (Algorithm)
            Activator.CreateInstance(typeof(Nsga2).Assembly.GetType($"MoeaKit.Algorithms.{name}"));
        typeof(Algorithm).GetProperty(nameof(Algorithm.PopulationSize)).SetValue(algorithm, 6);

        Problem benchmark = Benchmarks.Single(each => each.GetType().Name == problem);

        // SMS-Mix alone has been revised since.
        OptimizeOptions options = new() { Revision = algorithm is SmsMix ? 1 : null };
        AssertFront(algorithm.Optimize(benchmark, 60, seed: 7, options), name, problem);
    }

    [Test]
    public void A_stored_journal_ends_with_the_front_that_it_would_have([Values("replayed", "restarted")] string name)
    {
        var journal = new MemoryStream();
        journal.Write(File.ReadAllBytes(PathOf($"{name}.csv")));
        int calls = 0;
        Problem shaft = Problem.From(
            [
                Variable.Real("d", 1, 9),
                Variable.Real("wall", 0, 1),
                Variable.Real("taper", 0, 1),
                Variable.Choice("metal", "steel", "tin"),
            ],
            [Objective.Minimize("mass"), Objective.Maximize("grip")],
            [Constraint.AtMost("size", 8)],
            x =>
            {
                calls++;
                return [(x[0] * (2 - x[3])) + x[1], x[2] > 0.9 ? double.NaN : x[0] + (x[1] * x[2]) - x[3], x[0]];
            }
        );

        Result result = new SmsMix { PopulationSize = 6, Batch = 2 }.Optimize(
            shaft,
            40,
            seed: 7,
            new() { Journal = journal }
        );

        Assert.That(calls, Is.EqualTo(15));
        AssertFront(result, nameof(SmsMix), name);
    }

    private static string PathOf(string name) => Repository.PathOf($"tests/Algorithms/Records/release-0.1/{name}");

    private static void AssertFront(Result result, string algorithm, string problem)
    {
        string stored = Fronts.Single(row => row[0] == algorithm && row[1] == problem)[2];
        double[] expected =
        [
            .. stored
                .Split([' ', ':'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
        ];
        Assert.That(
            result.Front.SelectMany(solution => new[] { solution.Id, solution.Objectives[0] }),
            Is.EqualTo(expected).Within(1e-6).Percent
        );
    }
}
