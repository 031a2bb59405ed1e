using MoeaKit.Algorithms;
using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>Whole optimisation runs, each beside the baseline that it should beat.</summary>
internal static class RunsSuite
{
    private const int Population = 100;
    private const int Seed = 1;

    /// <summary>A fresh search is timed at one step in this many, and its time is multiplied up.</summary>
    private const int Stride = 10;

    private static (string Name, string Key)[] InCommand =>
        [("NSGA-II", "nsga2"), ("SMS-EMOA", "sms-emoa"), ("SMS-Mix", "sms-mix"), ("HvEA", "hvea"), ("SPEA2", "spea2")];

    public static Table Run(Bench bench)
    {
        Table table = new(["Run", "ms", "First run, ms", "Baseline", "Baseline, ms", "Baseline ÷ run"]);
        int rounds = 2 * bench.Seeds;
        if (bench.PagmoRuns is { } pagmo)
        {
            AgainstPagmo(table, bench, pagmo, new Zdt1(), 20_000);
            AgainstPagmo(table, bench, pagmo, new Dtlz2(3), 30_000);
        }
        AgainstFreshSearch(table, objectives: 5, 10_000, rounds);
        AgainstFreshSearch(table, objectives: 8, 4_000, rounds / 2);
        foreach (
            ((string name, Algorithm large), (_, Algorithm small)) in Algorithms(10 * Population)
                .Zip(Algorithms(Population))
        )
        {
            double[] best = Race(rounds / 2, Timed(large, new Zdt1(), 50_000), Timed(small, new Zdt1(), 50_000));
            AddRow(table, $"{name}, ZDT1, population 1,000", best[0], "Ten runs of population 100", 10 * best[1]);
        }
        return table;
    }

    private static (string Name, Algorithm Algorithm)[] Algorithms(int population) =>
        [
            ("SMS-EMOA", new SmsEmoa { PopulationSize = population }),
            ("SMS-Mix", new SmsMix { PopulationSize = population }),
            ("HvEA", new HvEa { PopulationSize = population }),
            ("NSGA-II", new Nsga2 { PopulationSize = population }),
            ("SPEA2", new Spea2 { PopulationSize = population }),
        ];

    /// <summary>MoeaKit's side is what a user gets: a new process, whose first run pays for compiling.</summary>
    private static void AgainstPagmo(Table table, Bench bench, PagmoRuns pagmo, Problem problem, int evaluations)
    {
        string problemName = problem.GetType().Name.ToUpperInvariant();
        foreach ((string name, string key) in InCommand)
        {
            var command = new CommandRuns(bench.Scratch, key, problemName.ToLowerInvariant(), Population, evaluations);
            List<double[]> experiments = [];
            double peer = double.MaxValue;
            for (int round = 0; round < bench.Seeds; round++)
            {
                experiments.Add(command.Milliseconds());
                peer = Math.Min(peer, pagmo.Run("nsga2", problem, Population, evaluations, Seed).Milliseconds);
            }
            double[] best = experiments.MinBy(runs => runs.Average())!;
            AddRow(table, $"{name}, {problemName}", best.Average(), "pagmo's NSGA-II", peer, first: best[0]);
        }
    }

    private static void AgainstFreshSearch(Table table, int objectives, int evaluations, int rounds)
    {
        Dtlz2 problem = new(objectives);
        List<(PointSet Points, double[] Reference)> fronts = FrontsCut(new SmsEmoa().Start(problem, evaluations, Seed));
        double[] best = Race(rounds, Timed(new SmsEmoa(), problem, evaluations), () =>
            Stride
            * Clock.Once(() => fronts.ForEach(front => Hypervolume.LeastContributor(front.Points, front.Reference)))
        );
        AddRow(table, $"SMS-EMOA, DTLZ2, {objectives} objectives", best[0], "Fresh searches alone", best[1]);
    }

    /// <summary>
    /// The worst front at every <see cref="Stride"/>th step, with selection's reference, where it leaves a choice.
    /// </summary>
    private static List<(PointSet, double[])> FrontsCut(Search search)
    {
        List<(PointSet, double[])> fronts = [];
        while (!search.IsFinished)
        {
            Solution[] children = [.. search.Ask().Select(candidate => candidate.Evaluate())];
            if (
                search.Evaluations % Stride == 1
                && Ranking.Fronts([.. search.Population, .. children])[^1] is { Length: > 1 } front
            )
            {
                double Reference(int j) =>
                    2 * front.Max(member => member.Minimized[j]) - front.Min(member => member.Minimized[j]);
                fronts.Add(
                    (
                        Solution.PointsOf(front),
                        [.. Enumerable.Range(0, search.Problem.Objectives.Length).Select(Reference)]
                    )
                );
            }
            foreach (Solution child in children)
                search.Tell(child);
        }
        return fronts;
    }

    private static Func<double> Timed(Algorithm algorithm, Problem problem, int evaluations) =>
        () => Clock.Once(() => algorithm.Optimize(problem, evaluations, Seed));

    /// <summary>Each contender's best time. They take turns, so that a spell of load falls on all alike.</summary>
    private static double[] Race(int rounds, params Func<double>[] contenders)
    {
        double[] best = [.. contenders.Select(_ => double.MaxValue)];
        for (int round = 0; round < rounds; round++)
            for (int i = 0; i < best.Length; i++)
                best[i] = Math.Min(best[i], contenders[i]());
        return best;
    }

    private static void AddRow(
        Table table,
        string run,
        double milliseconds,
        string baseline,
        double baselineMilliseconds,
        double? first = null
    )
    {
        object firstCell = first is null ? "" : new Figure(first.Value);
        var ratio = new Figure(baselineMilliseconds / milliseconds).MarkingLoss();
        table.Rows.Add([run, new Figure(milliseconds), firstCell, baseline, new Figure(baselineMilliseconds), ratio]);
    }
}
