using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>The Python package, beside the same code in C# and beside Python's own libraries.</summary>
internal static class PythonSuites
{
    private const int Budget = 20_000;

    private static readonly string[] Peers = ["pygmo", "pymoo", "Optuna"];

    private static readonly (Job Job, Case Front)[] Cases =
    [
        (Job.Volume, new("uniform-min", 10, 2)),
        (Job.Volume, new("uniform-min", 10, 3)),
        (Job.Volume, new("uniform-min", 10, 5)),
        (Job.Volume, new("uniform-min", 100, 3)),
        (Job.Volume, new("uniform-min", 1000, 3)),
        (Job.Volume, new("linear-max", 10_000, 2)),
        (Job.Volume, new("discontinuous-min", 10_000, 3)),
        (Job.Volume, new("uniform-min", 1000, 4)),
        (Job.Volume, new("uniform-min", 1000, 5)),
        (Job.Volume, new("uniform-min", 150, 8)),
        (Job.Contributions, new("uniform-min", 10, 3)),
        (Job.Contributions, new("uniform-min", 100, 6)),
        (Job.Least, new("uniform-min", 10, 3)),
        (Job.Least, new("spherical-min", 1000, 8)),
        (Job.Ranks, new("cloud-min", 10, 3)),
        (Job.Ranks, new("cloud-min", 3000, 5)),
    ];

    public static Table Indicators(Bench bench)
    {
        PeerProgram[] peers = [.. Peers.Select(bench.Python.Find).OfType<PeerProgram>()];
        Table table = new(["Job", "Front", "From Python, µs", "Python ÷ C#", .. peers.Select(peer => peer.Name)]);
        if (bench.Python.Find("moeakit") is not { } package)
            return Skipped;

        foreach ((Job job, Case front) in Cases)
        {
            PeerProgram[] able = [.. peers.Where(peer => job is Job.Volume or Job.Ranks || peer.Name == "pygmo")];
            Times[] times = bench.Race(job, front, [package, Library.Auto, .. able]);
            Times ours = times[0];
            object RatioOf(PeerProgram peer) =>
                able.Contains(peer) ? times[2 + able.IndexOf(peer)].DividedBy(ours).MarkingLoss() : "";

            Figure microseconds = ours.Mean with { Value = 1000 * ours.Mean.Value };
            table.Rows.Add([$"{job}", $"{front}", microseconds, ours.DividedBy(times[1]), .. peers.Select(RatioOf)]);
        }
        return table;
    }

    public static Table Runs(Bench bench)
    {
        if (bench.Python.Find("moeakit") is not { } package)
            return Skipped;
        if (bench.Python.Find("pymoo") is not { } pymoo)
            return Skipped;

        (string Label, PeerProgram Library, string Algorithm)[] runs =
        [
            ("pymoo's NSGA-II", pymoo, "nsga2"),
            ("`nsga2`", package, "nsga2"),
            ("`sms-mix`", package, "sms-mix"),
            ("`sms-mix`, `batch=1`", package, "sms-mix:1"),
        ];
        double[] milliseconds = new double[runs.Length];
        double[] volumes = new double[runs.Length];
        for (int seed = 1; seed <= bench.Seeds; seed++)
        {
            for (int i = 0; i < runs.Length; i++)
            {
                (double time, PointSet front) = PythonPeers.Run(runs[i].Library, runs[i].Algorithm, Budget, seed);
                milliseconds[i] += time / bench.Seeds;
                volumes[i] += Hypervolume.Of(front, [1.1, 1.1]) / bench.Seeds;
            }
        }

        Table table = new(["Run", "Hypervolume", "ms", "pymoo's time ÷ this"]);
        for (int i = 0; i < runs.Length; i++)
        {
            Figure ratio = new Figure(milliseconds[0] / milliseconds[i]).MarkingLoss();
            table.Rows.Add([runs[i].Label, $"{volumes[i]:F4}", new Figure(milliseconds[i]), ratio]);
        }
        return table;
    }

    private static Table Skipped =>
        new(["Skipped"])
        {
            Rows =
            [
                ["It needs --python"],
            ],
        };
}
