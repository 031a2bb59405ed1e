using System.Diagnostics;
using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// Two threads against one, by the wall clock, on a front grown until one thread needs about a second.
/// </summary>
internal static class ThreadsSuite
{
    private static readonly Library TwoThreads = new("Two threads", new HypervolumeOptions { Threads = 2 });

    public static Table Run(Bench bench)
    {
        Table table = new(["Job", "Front", "One thread, ms", "One ÷ two"]);
        foreach (Job job in (Job[])[Job.Volume, Job.Contributions, Job.Least])
        {
            Case problem = new("uniform-min", 40, job == Job.Least ? 12 : 10);
            while (Library.Auto.Run(job, Shapes.Sample(problem, seed: 1), bench.Effort).Answer is not null)
                problem = problem with { Points = problem.Points * 3 / 2 };

            Front front = Shapes.Sample(problem, seed: 1);
            double one = double.MaxValue;
            double two = double.MaxValue;
            for (int round = 0; round < Math.Min(bench.Seeds, 2); round++)
            {
                Outcome alone = ByWallClock(Library.Auto, job, front);
                Outcome shared = ByWallClock(TwoThreads, job, front);
                if (!alone.Answer!.SequenceEqual(shared.Answer!))
                    throw new BenchmarkException($"One thread and two give different bits for {job} of {problem}.");
                (one, two) = (Math.Min(one, alone.Milliseconds), Math.Min(two, shared.Milliseconds));
            }

            table.Rows.Add([job, problem, new Figure(one), new Figure(one / two).MarkingLoss()]);
        }

        return table;
    }

    private static Outcome ByWallClock(Library library, Job job, Front front)
    {
        var clock = Stopwatch.StartNew();
        double[] answer = Library.Numbers(library.Answer(job, front, CancellationToken.None));
        return new Outcome(clock.Elapsed.TotalMilliseconds, answer);
    }
}
