using System.Diagnostics;
using System.Globalization;
using MoeaKit.Benchmarks.Reporting;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// What the runner costs a problem that is a Python program: in parallel speed-up, in time for each evaluation, and in
/// memory.
/// </summary>
internal static class CommandSuite
{
    private const int Sleepy = 300;
    private const int Few = 20_000;
    private const int Many = 10 * Few;

    private const string Model = """
        import sys, time
        pause = float(sys.argv[1])
        for line in sys.stdin:
            x, y, z = map(float, line.split())
            if pause: time.sleep(pause)
            sys.stdout.write(f"{x} {1 - x + y * y + z * z}\n")
            sys.stdout.flush()
        """;

    /// <summary>
    /// The interpreter itself, since a version manager's shim can take longer to start than the runs do.
    /// </summary>
    public static readonly Lazy<string> Python = new(FindInterpreter);

    public static Table Run(Bench bench)
    {
        string folder = Directory.CreateDirectory(Path.Combine(bench.Scratch, "command")).FullName;
        File.WriteAllText(Path.Combine(folder, "model.py"), Model);
        double one = Optimize(folder, pause: 0.05, Sleepy, jobs: 1).Seconds;
        double eight = double.MaxValue;
        double bare = double.MaxValue;
        double driven = double.MaxValue;
        double shortPeak = double.MaxValue;
        for (int round = 0; round < bench.Seeds; round++)
        {
            eight = Math.Min(eight, Optimize(folder, pause: 0.05, Sleepy, jobs: 8).Seconds);
            bare = Math.Min(bare, Converse(folder, Few));
            (double seconds, double peak, _) = Optimize(folder, pause: 0, Few, jobs: 1);
            (driven, shortPeak) = (Math.Min(driven, seconds), Math.Min(shortPeak, peak));
        }

        (_, double longPeak, double withFront) = Optimize(folder, pause: 0, Many, jobs: 1);
        return new Table(["Measure", "Value"])
        {
            Rows =
            [
                ["A 50 ms simulator: time with one job ÷ with eight", new Figure(one / eight)],
                ["An instant simulator in a bare loop, ms an evaluation", new Figure(bare * 1000 / Few)],
                ["What `moeakit run` adds to that, ms", new Figure(Math.Max(0, driven - bare) * 1000 / Few)],
                [$"Peak memory of {Few:N0} evaluations, MB", new Figure(shortPeak)],
                [$"Peak memory of {Many:N0} evaluations, MB", new Figure(longPeak)],
                ["The same, once the combined front is gathered from the journal, MB", new Figure(withFront)],
            ],
        };
    }

    private static (double Seconds, double RunMegabytes, double CommandMegabytes) Optimize(
        string folder,
        double pause,
        int evaluations,
        int jobs
    )
    {
        File.WriteAllText(
            Path.Combine(folder, "study.yaml"),
            $$"""
            evaluations: {{evaluations}}
            algorithms: [nsga2]
            problems:
              - name: model
                command: ['{{Python.Value}}', model.py, {{pause}}]
                variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}, {name: z, min: 0, max: 1}]
                objectives: [f, g]
            """
        );
        return RunStudy(folder, jobs);
    }

    /// <summary>
    /// Runs the folder's study.yaml, in which NSGA-II works on the problem 'model'. The seconds are those of runs.csv.
    /// </summary>
    public static (double Seconds, double RunMegabytes, double CommandMegabytes) RunStudy(string folder, int jobs)
    {
        using Process run = Start(
            folder,
            "dotnet",
            Path.Combine(AppContext.BaseDirectory, "moeakit.dll"),
            "run",
            "study.yaml",
            "--out",
            "out",
            "--jobs",
            $"{jobs}"
        );
        Task<string> errors = run.StandardError.ReadToEndAsync();
        _ = run.StandardOutput.ReadToEndAsync();
        long runPeak = 0;
        long peak = 0;
        while (!run.WaitForExit(50))
        {
            peak = Math.Max(peak, MemoryOf(run));
            if (!File.Exists(Path.Combine(folder, "out/runs/model/nsga2/1/front.csv")))
                runPeak = peak;
        }

        if (run.ExitCode != 0 || errors.Result.Contains("failed", StringComparison.Ordinal))
            throw new BenchmarkException($"moeakit run failed: {errors.Result}");

        string[][] rows = [.. File.ReadLines(Path.Combine(folder, "out", "runs.csv")).Select(line => line.Split(','))];
        Directory.Delete(Path.Combine(folder, "out"), recursive: true);
        return (
            double.Parse(rows[1][Array.IndexOf(rows[0], "seconds")], CultureInfo.InvariantCulture),
            runPeak / 1e6,
            peak / 1e6
        );
    }

    private static long MemoryOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    /// <summary>The least that any driver must do: write a line and wait for the answer.</summary>
    private static double Converse(string folder, int evaluations)
    {
        var clock = Stopwatch.StartNew();
        using Process model = Start(folder, Python.Value, "model.py", "0");
        for (int i = 0; i < evaluations; i++)
        {
            model.StandardInput.WriteLine("0.3333333333333333 0.14285714285714285 0.09090909090909091");
            if (model.StandardOutput.ReadLine() is null)
                throw new BenchmarkException($"The simulator failed: {model.StandardError.ReadToEnd()}");
        }

        model.StandardInput.Close();
        model.WaitForExit();
        return clock.Elapsed.TotalSeconds;
    }

    /// <summary>
    /// The name on PATH may be a version manager's script, which takes far longer to start than Python does.
    /// </summary>
    private static string FindInterpreter()
    {
        using Process python = Start(
            ".",
            OperatingSystem.IsWindows() ? "python" : "python3",
            "-c",
            "import sys; print(sys.executable)"
        );
        return python.StandardOutput.ReadToEnd().Trim();
    }

    public static Process Start(string folder, string program, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
}
