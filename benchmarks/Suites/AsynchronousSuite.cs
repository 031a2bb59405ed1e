using System.Diagnostics;
using System.Globalization;
using MoeaKit.Benchmarks.Reporting;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>How busy the jobs are kept by a simulator whose evaluations take very different times.</summary>
internal static class AsynchronousSuite
{
    private const int Jobs = 8;
    private const int Evaluations = 400;

    // It notes when each evaluation began and ended, so the figure owes nothing to the runner's own clocks.
    private const string Model = """
        import random, sys, time
        for line in sys.stdin:
            began = time.time()
            x, y = map(float, line.split())
            time.sleep(random.Random(line).uniform(0.02, 0.4))
            with open("times.txt", "a") as times: print(began, time.time(), file=times)
            print(x, 1 - x + y * y, flush=True)
        """;

    private static readonly (string Algorithm, string InSteps)[] Algorithms =
    [
        ("sms-mix", "{name: sms-mix, batch: 8}"),
        ("nsga2", "nsga2"),
    ];

    public static Table Run(Bench bench)
    {
        string folder = Directory.CreateDirectory(Path.Combine(bench.Scratch, "asynchronous")).FullName;
        File.WriteAllText(Path.Combine(folder, "model.py"), Model);
        var table = new Table(["Algorithm", "Jobs busy in steps, %", "With `asynchronous: true`, %"]);
        foreach ((string algorithm, string inSteps) in Algorithms)
        {
            double stepped = PercentBusy(folder, inSteps, "false");
            double asynchronous = PercentBusy(folder, algorithm, "true");
            table.Rows.Add([$"`{algorithm}`", new Figure(stepped), new Figure(asynchronous)]);
        }
        return table;
    }

    private static double PercentBusy(string folder, string algorithm, string asynchronous)
    {
        File.WriteAllText(
            Path.Combine(folder, "study.yaml"),
            $$"""
            evaluations: {{Evaluations}}
            population: 20
            asynchronous: {{asynchronous}}
            algorithms: [{{algorithm}}]
            problems:
              - name: model
                command: ['{{CommandSuite.Python.Value}}', model.py]
                variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
                objectives: [f, g]
            """
        );
        string command = Path.Combine(AppContext.BaseDirectory, "moeakit.dll");
        using Process run = CommandSuite.Start(
            folder,
            "dotnet",
            command,
            "run",
            "study.yaml",
            "--out",
            "out",
            "--jobs",
            $"{Jobs}"
        );
        _ = run.StandardOutput.ReadToEndAsync();
        string errors = run.StandardError.ReadToEnd();
        run.WaitForExit();
        if (run.ExitCode != 0)
            throw new BenchmarkException($"moeakit run failed: {errors}");

        string noted = Path.Combine(folder, "times.txt");
        (double Began, double Ended)[] times = [.. File.ReadLines(noted).Select(Interval)];
        File.Delete(noted);
        Directory.Delete(Path.Combine(folder, "out"), recursive: true);
        double span = times.Max(time => time.Ended) - times.Min(time => time.Began);
        return 100 * times.Sum(time => time.Ended - time.Began) / (Jobs * span);
    }

    private static (double Began, double Ended) Interval(string line)
    {
        string[] words = line.Split(' ');
        return (
            double.Parse(words[0], CultureInfo.InvariantCulture),
            double.Parse(words[1], CultureInfo.InvariantCulture)
        );
    }
}
