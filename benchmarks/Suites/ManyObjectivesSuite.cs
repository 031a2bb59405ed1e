using MoeaKit.Algorithms;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;
using static System.FormattableString;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// Whole runs of <see cref="Auto"/> and NSGA-III on DTLZ2, with their defaults, as objectives are added.
/// </summary>
internal static class ManyObjectivesSuite
{
    private const int Evaluations = 20_000;
    private const int MostMeasuredExactly = 8;

    public static Table Run(Bench bench)
    {
        Table table = new(["Objectives", "`auto`", "`nsga3`", "`auto`, s", "Time ÷ `nsga3`'s"]);

        // The runtime compiles both searches fully before either is timed.
        Measure(new Auto(), new Dtlz2(3), seeds: 3);
        Measure(new Auto(), new Dtlz2(5), seeds: 3);
        Measure(new Nsga3(), new Dtlz2(5), seeds: 3);
        foreach (int objectives in new[] { 2, 3, 4, 5, 6, 8, 10, 12, 15 })
        {
            var auto = Measure(new Auto(), new Dtlz2(objectives), bench.Seeds);
            var nsga3 = Measure(new Nsga3(), new Dtlz2(objectives), bench.Seeds);
            table.Rows.Add([
                Invariant($"{objectives}"),
                Invariant($"{auto.Volume:F3}"),
                Invariant($"{nsga3.Volume:F3}"),
                new Figure(auto.Seconds),
                new Figure(auto.Seconds / nsga3.Seconds),
            ]);
        }
        return table;
    }

    /// <summary>The mean hypervolume and processor time of a run.</summary>
    private static (double Volume, double Seconds) Measure(Algorithm algorithm, Problem problem, int seeds)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        Result[] runs = [.. Enumerable.Range(1, seeds).Select(seed => algorithm.Optimize(problem, Evaluations, seed))];
        TimeSpan time = Environment.CpuUsage.TotalTime - before;
        return (runs.Average(run => VolumeOf(Solution.PointsOf(run.Front), problem)), time.TotalSeconds / seeds);
    }

    private static double VolumeOf(PointSet front, Problem problem)
    {
        double[] reference = [.. problem.Objectives.Select(_ => 1.1)];
        return reference.Length <= MostMeasuredExactly
            ? Hypervolume.Of(front, reference)
            : Hypervolume.Estimate(front, reference, new() { Samples = 200_000 }).Volume;
    }
}
