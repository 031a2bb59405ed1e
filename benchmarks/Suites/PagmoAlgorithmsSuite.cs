using MoeaKit.Algorithms;
using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// NSGA-II and MOEA/D beside pagmo's, with the same settings: what they find, and how long they take.
/// </summary>
internal static class PagmoAlgorithmsSuite
{
    private const int Seeds = 11;
    private const int Budget = 30_000;

    public static Table Run(Bench bench)
    {
        Table table = new(["Run", "Hypervolume", "pagmo's", "Pairs won", "ms", "pagmo's ÷ MoeaKit's"]);
        if (bench.PagmoRuns is not { } pagmo)
            return table with
            {
                Rows =
                [
                    ["pagmo is missing", "", "", "", "", ""],
                ],
            };

        foreach (
            (string name, Problem problem) in new (string, Problem)[] { ("ZDT1", new Zdt1()), ("DTLZ2", new Dtlz2(3)) }
        )
        {
            table.Rows.Add([$"NSGA-II, {name}", .. Compare(new Nsga2(), pagmo, "nsga2", problem)]);
            table.Rows.Add([
                $"MOEA/D, {name}",
                .. Compare(new Moead { Breeding = Breeding.De, Normalize = false }, pagmo, "moead", problem),
            ]);
        }
        return table;
    }

    private static object[] Compare(Algorithm algorithm, PagmoRuns pagmo, string peer, Problem problem)
    {
        int population = algorithm.PopulationSizeFor(problem);
        int evaluations = Budget / population * population;
        double[] reference = [.. problem.Objectives.Select(_ => 1.1)];
        List<(double Volume, double Time)> ours = [];
        List<(double Volume, double Time)> theirs = [];
        algorithm.Optimize(problem, evaluations);
        for (int seed = 1; seed <= Seeds; seed++)
        {
            IReadOnlyList<Solution> front = [];
            double time = Clock.Once(() => front = algorithm.Optimize(problem, evaluations, seed).Front);
            ours.Add((Hypervolume.Of(Solution.PointsOf(front), reference), time));
            (time, PointSet points) = pagmo.Run(peer, problem, population, evaluations, seed);
            theirs.Add((Hypervolume.Of(points, reference), time));
        }

        int won = ours.Sum(run => theirs.Count(rival => run.Volume > rival.Volume));
        double milliseconds = Median(ours, run => run.Time);
        return
        [
            $"{Median(ours, run => run.Volume):F4}",
            $"{Median(theirs, run => run.Volume):F4}",
            $"{won} of {Seeds * Seeds}",
            new Figure(milliseconds),
            new Figure(Median(theirs, run => run.Time) / milliseconds).MarkingLoss(),
        ];
    }

    private static double Median<T>(List<T> runs, Func<T, double> measure) =>
        runs.Select(measure).Order().ElementAt(runs.Count / 2);
}
