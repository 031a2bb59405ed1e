using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// MoeaKit with AVX-512 switched off, against itself with it, and against the fastest peer as that was built.
/// </summary>
internal static class NoAvx512Suite
{
    private static readonly (Job Job, Case Problem)[] Cases =
    [
        (Job.Volume, new("uniform-min", 1000, 5)),
        (Job.Volume, new("spherical-min", 300, 8)),
        (Job.Volume, new("uniform-min", 32, 13)),
        (Job.Contributions, new("uniform-min", 100, 6)),
        (Job.Least, new("random-min", 1000, 10)),
    ];

    public static Table Run(Bench bench)
    {
        IContender with = ChildProcess.MoeaKit("MoeaKit", avx512: true, bench.Scratch);
        IContender without = ChildProcess.MoeaKit("MoeaKit without AVX-512", avx512: false, bench.Scratch);
        Table table = new(["Job", "Front", "Without, ms", "Without ÷ with", "Fastest peer ÷ without"]);
        foreach ((Job job, Case problem) in Cases)
        {
            Times[] times = bench.Race(job, problem, [without, with, .. bench.PeersFor(job).Except(bench.Others)]);
            Figure? lead = times[2..].Select(peer => peer.DividedBy(times[0])).MinBy(ratio => ratio.Value);
            table.Rows.Add([
                job,
                problem,
                times[0].Mean,
                times[0].DividedBy(times[1]),
                lead?.MarkingLoss() ?? (object)"no peer",
            ]);
        }

        return table;
    }
}
