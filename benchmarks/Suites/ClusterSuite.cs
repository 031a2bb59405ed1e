using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using MoeaKit.Benchmarks.Reporting;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>Workers of one job each on loopback, fed by a first process that has no jobs of its own.</summary>
internal static class ClusterSuite
{
    private const int Sleepy = 400;
    private const int Instant = 40_000;

    // It answers nothing until every worker has started it, so that the time of the journal's rows leaves start-up
    // aside.
    private const string Model = """
        import os, sys, time
        pause, workers = float(sys.argv[1]), int(sys.argv[2])
        open(f"ready/{os.getpid()}", "w").close()
        while len(os.listdir("ready")) < workers: time.sleep(0.005)
        for line in sys.stdin:
            x, y = map(float, line.split())
            if pause: time.sleep(pause)
            print(x, 1 - x + y, flush=True)
        """;

    public static Table Run(Bench bench)
    {
        double one = Optimize(bench, pause: 0.05, Sleepy, workers: 1).Seconds;
        double four = Optimize(bench, pause: 0.05, Sleepy, workers: 4).Seconds;
        (double seconds, double processorSeconds) = Optimize(bench, pause: 0, Instant, workers: 1);
        return new Table(["Measure", "Value"])
        {
            Rows =
            [
                ["A 50 ms simulator: time with one worker ÷ with four", new Figure(one / four)],
                [
                    "An instant simulator on one worker: ms an evaluation, there and back",
                    new Figure(seconds * 1000 / Instant),
                ],
                [
                    "The first process's CPU time in that, ms an evaluation",
                    new Figure(processorSeconds * 1000 / Instant),
                ],
            ],
        };
    }

    /// <summary>
    /// The time from the last worker's start to the run's end, and the first process's CPU time over it.
    /// </summary>
    private static (double Seconds, double ProcessorSeconds) Optimize(
        Bench bench,
        double pause,
        int evaluations,
        int workers
    )
    {
        string folder = Path.Combine(bench.Scratch, $"cluster-{pause}-{workers}");
        string ready = Directory.CreateDirectory(Path.Combine(folder, "ready")).FullName;
        File.WriteAllText(Path.Combine(folder, "model.py"), Model);
        File.WriteAllText(
            Path.Combine(folder, "study.yaml"),
            $$"""
            evaluations: {{evaluations}}
            algorithms: [nsga2]
            problems:
              - name: model
                command: ['{{CommandSuite.Python.Value}}', model.py, {{pause}}, {{workers}}]
                variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
                objectives: [f, g]
            """
        );
        string address = $"127.0.0.1:{FreePort()}";
        Process first = Start(folder, "run", "study.yaml", "--out", "out", "--listen", address, "--jobs", "0");
        Process[] all =
        [
            first,
            .. Enumerable
                .Range(0, workers)
                .Select(_ => Start(folder, "worker", "study.yaml", "--join", address, "--jobs", "1")),
        ];
        try
        {
            WaitUntil(() => Directory.GetFiles(ready).Length >= workers);
            var clock = Stopwatch.StartNew();
            TimeSpan before = first.TotalProcessorTime;
            WaitUntil(() => File.Exists(Path.Combine(folder, "out", "runs", "model", "nsga2", "1", "run.json")));
            first.Refresh();
            return (clock.Elapsed.TotalSeconds, (first.TotalProcessorTime - before).TotalSeconds);
        }
        finally
        {
            foreach (Process process in all)
            {
                if (!process.WaitForExit(TimeSpan.FromSeconds(10)))
                    process.Kill(entireProcessTree: true);
                process.Dispose();
            }
        }
    }

    private static void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(10))
            if (clock.Elapsed.TotalMinutes > 3)
                throw new BenchmarkException("The cluster did not finish its run.");
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static Process Start(string folder, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "moeakit.dll"), .. arguments])
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
}
