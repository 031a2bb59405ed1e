using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// What a first call allocates while the pools are empty, and what a repeated call on a small set does.
/// </summary>
internal static class MemorySuite
{
    private const int SmallSet = 20;
    private const int Calls = 200;

    public static Table Run(Bench bench)
    {
        PeerProgram fresh = ChildProcess.MoeaKit("MoeaKit", avx512: true, bench.Scratch);
        Table table = new([
            "Job",
            "Objectives",
            "Points",
            "First call, bytes a point",
            "With ten times the points",
            $"Repeated call on {SmallSet} points, bytes",
        ]);
        foreach (Job job in Enum.GetValues<Job>())
        {
            foreach ((int objectives, int points) in ((int, int)[])[(3, 10_000), (5, 1000)])
            {
                Case problem = new("spherical-min", points, objectives);
                table.Rows.Add([
                    job,
                    objectives,
                    $"{points:N0}",
                    FirstCall(problem),
                    FirstCall(problem with { Points = 10 * points }),
                    RepeatedCall(job, problem with { Points = SmallSet }),
                ]);
            }

            Figure FirstCall(Case problem) =>
                fresh.Call(job, Shapes.Sample(problem, seed: 1), new Effort(RepeatFor: 0, Limit: 20_000))
                    is var (_, report)
                    ? new Figure(fresh.Reported(report, "bytes") / problem.Points)
                    : throw new BenchmarkException($"{job} of {problem} took over 20 s.");
        }

        return table;
    }

    private static Figure RepeatedCall(Job job, Case problem)
    {
        Front front = Shapes.Sample(problem, seed: 1);
        PointSet points = front.ToPointSet();
        Action call = job switch
        {
            Job.Volume => () => Hypervolume.Of(points, front.Reference),
            Job.Contributions => () => Hypervolume.Contributions(points, front.Reference),
            Job.Least => () => Hypervolume.LeastContributor(points, front.Reference),
            Job.Ranks => () => Pareto.Ranks(points),
            _ => () => Pareto.NonDominated(points),
        };
        call();
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < Calls; i++)
            call();
        return new Figure((GC.GetAllocatedBytesForCurrentThread() - before) / Calls);
    }
}
