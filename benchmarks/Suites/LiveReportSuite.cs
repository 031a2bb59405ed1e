using System.Diagnostics;
using MoeaKit.Benchmarks.Reporting;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>A bound on the cost of refreshing the report: all that the command uses while a slow model runs.</summary>
internal static class LiveReportSuite
{
    private const string Model = """
        import sys, time
        for line in sys.stdin:
            x = [float(word) for word in line.split()]
            time.sleep(1)
            print(*(x[j] + x[j + 5] * (1 - x[j - 1]) for j in range(5)), flush=True)
        """;

    public static Table Run(Bench bench)
    {
        string folder = Directory.CreateDirectory(Path.Combine(bench.Scratch, "live-report")).FullName;
        File.WriteAllText(Path.Combine(folder, "model.py"), Model);
        File.WriteAllText(
            Path.Combine(folder, "study.yaml"),
            $$"""
            evaluations: 300
            population: 20
            algorithms: [nsga2]
            problems:
              - name: model
                command: ['{{CommandSuite.Python.Value}}', model.py]
                variables: [{name: x, min: 0, max: 1, count: 10}]
                objectives: [a, b, c, d, e]
            """
        );
        string command = Path.Combine(AppContext.BaseDirectory, "moeakit.dll");
        using Process run = CommandSuite.Start(folder, "dotnet", command, "run", "study.yaml", "-o", "out", "-j", "1");
        _ = run.StandardOutput.ReadToEndAsync();
        Task<string> errors = run.StandardError.ReadToEndAsync();

        var clock = Stopwatch.StartNew();
        HashSet<DateTime> refreshes = [];
        double busy = 0;
        while (!File.Exists(Path.Combine(folder, "out/runs/model/nsga2/1/run.json")))
        {
            if (run.HasExited)
                throw new BenchmarkException($"moeakit run failed: {errors.Result}");
            var page = new FileInfo(Path.Combine(folder, "out/report.html"));
            if (page.Exists)
                refreshes.Add(page.LastWriteTimeUtc);
            run.Refresh();
            busy = run.TotalProcessorTime / clock.Elapsed;
            Thread.Sleep(100);
        }
        run.WaitForExit();

        var table = new Table(["Measure", "Value"]);
        table.Rows.Add(["Times that the report was refreshed", new Figure(refreshes.Count)]);
        table.Rows.Add(["The command's processor time, % of the run", new Figure(100 * busy)]);
        return table;
    }
}
