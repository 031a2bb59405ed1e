using System.Diagnostics;
using MoeaKit.Benchmarks.Reporting;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// What the runner costs a solver that reads and writes files. The solver is <c>cp</c>: its template is its results.
/// </summary>
internal static class FolderSuite
{
    private const int Evaluations = 1000;

    private const string Deck = "f = {{x}}\ng = {{y:.6e}}\nh = {{z}}\n";

    public static Table Run(Bench bench)
    {
        string folder = Directory.CreateDirectory(Path.Combine(bench.Scratch, "folder")).FullName;
        File.WriteAllText(Path.Combine(folder, "deck.in"), Deck);
        File.WriteAllText(
            Path.Combine(folder, "study.yaml"),
            $$"""
            evaluations: {{Evaluations}}
            algorithms: [nsga2]
            problems:
              - name: model
                command: [cp, deck.in, deck.out]
                folder: {templates: [deck.in], results: deck.out}
                variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}, {name: z, min: 0, max: 1}]
                objectives: [f, g]
            """
        );

        double bare = double.MaxValue;
        double driven = double.MaxValue;
        for (int round = 0; round < bench.Seeds; round++)
        {
            bare = Math.Min(bare, StartAlone(folder));
            driven = Math.Min(driven, CommandSuite.RunStudy(folder, jobs: 1).Seconds);
        }
        return new Table(["Measure", "Value"])
        {
            Rows =
            [
                ["Starting the program and waiting for it, ms", new Figure(bare * 1000 / Evaluations)],
                ["What `moeakit run` adds to that, ms", new Figure(Math.Max(0, driven - bare) * 1000 / Evaluations)],
            ],
        };
    }

    /// <summary>
    /// The least that any driver must do. The program writes nothing, so that all the work on files counts as added.
    /// </summary>
    private static double StartAlone(string folder)
    {
        var start = new ProcessStartInfo("cp", ["deck.in", "/dev/null"]) { WorkingDirectory = folder };
        var clock = Stopwatch.StartNew();
        for (int i = 0; i < Evaluations; i++)
        {
            using Process solver = Process.Start(start)!;
            solver.WaitForExit();
            if (solver.ExitCode != 0)
                throw new BenchmarkException("cp failed.");
        }
        return clock.Elapsed.TotalSeconds;
    }
}
