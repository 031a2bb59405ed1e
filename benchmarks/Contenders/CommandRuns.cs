using System.Diagnostics;
using System.Globalization;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>Ten runs of one algorithm on one benchmark problem, by <c>moeakit run --jobs 1</c>.</summary>
internal sealed class CommandRuns(string scratch, string algorithm, string problem, int population, int evaluations)
{
    /// <summary>Starts the command afresh, and gives each run's time as its <c>runs.csv</c> has it.</summary>
    public double[] Milliseconds()
    {
        string experiment = Path.Combine(scratch, "runs.yaml");
        string results = Path.Combine(scratch, "runs");
        File.WriteAllText(
            experiment,
            $"""
            runs: 10
            evaluations: {evaluations}
            population: {population}
            indicators: [hv]
            algorithms: [{algorithm}]
            problems: [{problem}]
            """
        );
        Run(experiment, results);

        string[][] rows = [.. File.ReadLines(Path.Combine(results, "runs.csv")).Select(line => line.Split(','))];
        Directory.Delete(results, recursive: true);
        int seconds = Array.IndexOf(rows[0], "seconds");
        return [.. rows.Skip(1).Select(row => 1000 * double.Parse(row[seconds], CultureInfo.InvariantCulture))];
    }

    private static void Run(string experiment, string results)
    {
        string command = Path.Combine(AppContext.BaseDirectory, "moeakit.dll");
        ProcessStartInfo start = new("dotnet", [command, "run", experiment, "--out", results, "--jobs", "1"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process run = Process.Start(start)!;
        Task<string> errors = run.StandardError.ReadToEndAsync();
        run.StandardOutput.ReadToEnd();
        run.WaitForExit();
        if (run.ExitCode != 0)
            throw new BenchmarkException($"moeakit run failed: {errors.Result}");
    }
}
