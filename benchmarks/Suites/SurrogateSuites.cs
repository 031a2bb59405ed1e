using MoeaKit.Algorithms;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;
using static System.FormattableString;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>What the models cost, how honest their ranges are, and for how long they beat breeding.</summary>
internal static class SurrogateSuites
{
    private const int Stored = 1000;

    private static readonly (string Name, Problem Problem, double[] Reference)[] Problems =
    [
        ("wfg7", new Wfg7(objectives: 2, variables: 8, position: 4), [2.2, 4.4]),
        ("dtlz2", new Dtlz2(objectives: 3, variables: 6), [1.1, 1.1, 1.1]),
        ("kursawe", new Kursawe(), [-14, 1]),
        ("tnk", new Tnk(), [1.2, 1.2]),
    ];

    /// <summary>Processor time, on DTLZ2 in ten variables.</summary>
    public static Table Cost(Bench bench)
    {
        Table table = new(["Objectives", "60 evaluations, s", "A design after 1,000 results, s", "Resuming them, s"]);
        foreach (int objectives in new[] { 2, 4, 9 })
        {
            var problem = new Dtlz2(objectives, variables: 10);
            using var journal = new MemoryStream();
            new SmsMix { PopulationSize = 20 }.Optimize(problem, Stored, options: new() { Journal = journal });
            var stored = new SearchOptions { Journal = journal };
            Search? search = null;
            double run = Seconds(() => new Ehvi().Optimize(problem, 60));
            double resuming = Seconds(() => search = new Ehvi().Start(problem, 2 * Stored, options: stored));
            double design = Seconds(() => search!.Ask());
            table.Rows.Add([Invariant($"{objectives}"), new Figure(run), new Figure(design), new Figure(resuming)]);
        }
        return table;
    }

    /// <summary>The share of the results of fresh random designs that lie in their predicted 90% ranges.</summary>
    public static Table Ranges(Bench bench)
    {
        Table table = new(["Problem", "After random designs, %", "After a search, %"]);
        (string, Problem)[] engineering = [("welded-beam", new WeldedBeam()), ("car-side", new CarSide())];
        foreach ((string name, Problem problem) in Problems[..3].Select(p => (p.Name, p.Problem)).Concat(engineering))
        {
            Figure Held(Algorithm algorithm) =>
                new(
                    100
                        * (
                            from seed in Enumerable.Range(1, bench.Seeds)
                            let results = ResultsOf(algorithm, problem, 60, seed)
                            from count in Enumerable.Range(1, 4)
                            select Coverage(
                                problem,
                                results[..(15 * count)],
                                ResultsOf(new RandomSearch(), problem, 100, -seed)
                            )
                        ).Average()
                );
            table.Rows.Add([name, Held(new RandomSearch()), Held(new Ehvi())]);
        }
        return table;
    }

    /// <summary>The hypervolume of all that each evaluates, as a share of the best in its row, with the time.</summary>
    public static Table Borders(Bench bench)
    {
        Table table = new(["Problem", "Evaluations", "`auto`", "`ehvi`", "`sms-mix`"]);
        foreach ((string name, Problem problem, double[] reference) in Problems)
        {
            (double Volume, double Seconds) Measure(Algorithm algorithm, int budget)
            {
                List<Solution>[] runs = new List<Solution>[bench.Seeds];
                double seconds = Seconds(() =>
                    runs = [.. runs.Select((_, i) => ResultsOf(algorithm, problem, budget, seed: i + 1))]
                );
                double volume = runs.Average(run => Hypervolume.Of(Solution.PointsOf(Result.FrontOf(run)), reference));
                return (volume, seconds / runs.Length);
            }
            foreach (int budget in new[] { 200, 1000, 5000 })
            {
                var auto = Measure(new Auto { Reference = reference }, budget);
                var bred = Measure(new SmsMix(), budget);
                var modelled = budget <= 1000 ? Measure(new Ehvi { Reference = reference }, budget) : default;
                double best = new[] { auto, bred, modelled }.Max(each => each.Volume);
                string Cell((double Volume, double Seconds) each) =>
                    each == default ? "" : Invariant($"{each.Volume / best:F3} in {each.Seconds:F1} s");
                table.Rows.Add([name, Invariant($"{budget:N0}"), Cell(auto), Cell(modelled), Cell(bred)]);
            }
        }
        return table;
    }

    private static double Coverage(Problem problem, List<Solution> known, List<Solution> fresh)
    {
        var surrogate = new Surrogate(problem, [.. known.Select(Observation.Of)]);
        return fresh
            .SelectMany(result => result.Objectives.Zip(surrogate.Predict(result.Variables.AsSpan())))
            .Average(pair => pair.Second?.Low <= pair.First && pair.First <= pair.Second?.High ? 1 : 0);
    }

    private static List<Solution> ResultsOf(Algorithm algorithm, Problem problem, int budget, int seed)
    {
        List<Solution> results = [];
        for (Search search = algorithm.Start(problem, budget, seed); !search.IsFinished;)
        {
            foreach (Candidate candidate in search.Ask())
            {
                results.Add(candidate.Evaluate());
                search.Tell(results[^1]);
            }
        }
        return results;
    }

    private static double Seconds(Action work)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }
}
