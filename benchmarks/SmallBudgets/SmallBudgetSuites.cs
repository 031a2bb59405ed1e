using MoeaKit.Algorithms;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Core;
using static System.FormattableString;

namespace MoeaKit.Benchmarks.SmallBudgets;

/// <summary>What MoeaKit and Optuna find in a few evaluations of the same problems.</summary>
internal static class SmallBudgetSuites
{
    private const string Ours = "ehvi";
    private const string Rival = $"Optuna {OptunaRuns.Gp}";

    public static Table Exact(OptunaRuns optuna)
    {
        OrderedDictionary<string, Func<Contest, List<Run>>> entrants = new()
        {
            [Ours] = contest => RunsOf(new Ehvi { Reference = contest.Reference }, contest),
            ["ehvi, no reference"] = contest => RunsOf(new Ehvi { IgnoreReference = true }, contest),
            ["sms-mix"] = contest => RunsOf(new SmsMix { PopulationSize = 15 }, contest),
            [Rival] = contest => optuna.Of(OptunaRuns.Gp, contest),
            [$"Optuna {OptunaRuns.Tpe}"] = contest => optuna.Of(OptunaRuns.Tpe, contest),
        };
        Table table = new(["Problem", .. entrants.Keys, "ehvi, s", $"{OptunaRuns.Gp}'s time ÷ ehvi's"]);
        Dictionary<string, List<double[]>> curves = entrants.Keys.ToDictionary(name => name, _ => new List<double[]>());
        foreach (Contest contest in Contest.Exact)
        {
            List<object> row = [contest.Name];
            Dictionary<string, double> seconds = [];
            foreach ((string name, Func<Contest, List<Run>> runsOf) in entrants)
            {
                List<Run> runs = runsOf(contest);
                curves[name].Add(MedianCurve(contest, runs));
                seconds[name] = Median(runs.Select(run => run.Seconds));
                row.Add(Cell(curves[name][^1][^1], runs.Count));
            }
            Figure ratio = new(seconds[Rival] / seconds[Ours]);
            table.Rows.Add([.. row, new Figure(seconds[Ours]), ratio.MarkingLoss()]);
        }

        (string Name, double[] Shares)[] means = [.. entrants.Keys.Select(name => (name, MeanCurve(curves[name])))];
        table.Rows.Add(["Mean", .. means.Select(mean => Invariant($"{mean.Shares[^1]:F3}")), "", ""]);
        return table with { Plot = new ProgressPlot("Hypervolume against evaluations, mean of ten problems", means) };
    }

    /// <summary>Scores the designs that each reports as its front, by their values without the noise.</summary>
    public static Table Noisy(OptunaRuns optuna)
    {
        Table table = new(["Problem", Ours, Rival]);
        foreach (Contest contest in Contest.Noisy)
        {
            Ehvi ehvi = new() { Reference = contest.Reference };
            double[] ours = [.. Seeds.Select(seed => Share(Optimize(ehvi, contest, seed).Front))];
            double[] theirs = [.. optuna.Of(OptunaRuns.Gp, contest).Zip(Seeds, BestTrials).Select(Share)];
            table.Rows.Add([contest.Name, Cell(Median(ours), ours.Length), Cell(Median(theirs), theirs.Length)]);

            double Share(IEnumerable<Solution> front) =>
                contest.ShareOf(front.Select(each => each.Variables.ToArray()));

            // As Study.best_trials: the feasible trials that none dominates in the values that were seen.
            IEnumerable<Solution> BestTrials(Run run, int seed) =>
                Result.FrontOf(Contest.ResultsOf(contest.AsSeenBy(seed), run.Designs));
        }
        return table;
    }

    private static IEnumerable<int> Seeds => Enumerable.Range(1, OptunaRuns.Seeds);

    private static List<Run> RunsOf(Algorithm algorithm, Contest contest) =>
        [
            .. Seeds.Select(seed =>
            {
                DesignLog log = new();
                double milliseconds = Clock.Once(() => Optimize(algorithm, contest, seed, log));
                return new Run(log.Designs, milliseconds / 1000);
            }),
        ];

    private static Result Optimize(Algorithm algorithm, Contest contest, int seed, params Observer[] observers)
    {
        OptimizeOptions options = new() { Jobs = 1, Observers = observers };
        return algorithm.Optimize(contest.AsSeenBy(seed), Contest.Evaluations, seed, options);
    }

    private static double[] MedianCurve(Contest contest, List<Run> runs) =>
        [
            .. Enumerable
                .Range(1, Contest.Evaluations)
                .Select(count => Median(runs.Select(run => contest.ShareOf(run.Designs.Take(count))))),
        ];

    private static double[] MeanCurve(List<double[]> curves) =>
        [.. Enumerable.Range(0, Contest.Evaluations).Select(i => curves.Average(curve => curve[i]))];

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        if (sorted.Length == 0)
            throw new BenchmarkException("Optuna has no run of a problem. Raise --optuna-minutes.");
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>A median, with its number of seeds where that is not the usual one.</summary>
    private static string Cell(double share, int seeds) =>
        seeds == OptunaRuns.Seeds ? Invariant($"{share:F3}") : Invariant($"{share:F3} ({seeds})");

    private sealed class DesignLog : Observer
    {
        public List<double[]> Designs { get; } = [];

        public override void OnEvaluated(Solution solution) => Designs.Add([.. solution.Variables]);
    }
}
