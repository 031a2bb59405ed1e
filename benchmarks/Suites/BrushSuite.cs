using System.Diagnostics;
using System.Text.Json;
using Microsoft.Playwright;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Problems;
using static System.FormattableString;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>How quickly the explorer redraws under a brush, in Chromium without a GPU.</summary>
internal static class BrushSuite
{
    private const int Designs = 10_000;
    private const int Objectives = 5;
    private const int Variables = 10;
    private const int Steps = 20;
    private const string NextPaint = "new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)))";

    public static Table Run(Bench bench) => RunAsync(bench).GetAwaiter().GetResult();

    private static async Task<Table> RunAsync(Bench bench)
    {
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Environment.GetEnvironmentVariable("MOEAKIT_CHROMIUM") ?? "/usr/bin/chromium",
                Args = ["--disable-gpu", "--disable-quic"],
            }
        );

        var table = new Table(["Designs", "Brush on", "Median, ms", "Slowest, ms"]);
        foreach (bool isAllFront in (bool[])[false, true])
        {
            IPage page = await browser.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = 1366, Height = 900 },
                }
            );
            await page.GotoAsync(new Uri(WritePage(bench.Scratch, isAllFront)).AbsoluteUri);
            foreach ((string column, string role) in ((string, string)[])[("x7", "a variable"), ("f1", "an objective")])
            {
                double[] times = [.. (await BrushAsync(page, column)).Order()];
                string designs = isAllFront ? "All on the front" : "Mostly dominated";
                table.Rows.Add([designs, role, new Figure(times[Steps / 2]), new Figure(times[^1])]);
            }
            await page.CloseAsync();
        }
        return table;
    }

    /// <summary>Random designs of DTLZ2, which are on its front where their distance variables do not count.</summary>
    private static string WritePage(string folder, bool isAllFront)
    {
        var problem = new Dtlz2(Objectives, Variables);
        var random = new Random(1);
        string Row()
        {
            double[] design = problem.Space.Sample(random);
            double[] point = new double[Objectives];
            problem.Evaluate(design, point, []);
            double scale = isAllFront ? Math.Sqrt(point.Sum(value => value * value)) : 1;
            double[] cells = [.. point.Select(value => value / scale), .. design];
            return string.Join(',', cells.Select(value => Invariant($"{value}")));
        }

        IEnumerable<string> Names(char letter, int count) =>
            Enumerable.Range(1, count).Select(i => Invariant($"{letter}{i}"));
        string header = string.Join(',', [.. Names('f', Objectives), .. Names('x', Variables)]);
        string[] lines = [header, .. Enumerable.Range(0, Designs).Select(_ => Row())];
        File.WriteAllLines(Path.Combine(folder, "designs.csv"), lines);

        string command = Path.Combine(AppContext.BaseDirectory, "moeakit.dll");
        using Process explore = CommandSuite.Start(folder, "dotnet", command, "explore", "designs.csv");
        string errors = explore.StandardError.ReadToEnd();
        explore.WaitForExit();
        if (explore.ExitCode != 0)
            throw new BenchmarkException($"moeakit explore failed: {errors}");
        return Path.Combine(folder, "designs.html");
    }

    /// <summary>Drags from the foot of an axis to its top, and gives the page's processor time for each step.</summary>
    private static async Task<List<double>> BrushAsync(IPage page, string column)
    {
        ICDPSession devTools = await page.Context.NewCDPSessionAsync(page);
        await devTools.SendAsync("Performance.enable", new() { ["timeDomain"] = "threadTicks" });
        LocatorBoundingBoxResult track = await page.Locator($"[data-column={column}] .track").BoundingBoxAsync()
            ?? throw new BenchmarkException($"The page has no axis for {column}.");
        float x = track.X + track.Width / 2;
        float foot = track.Y + track.Height - 1;
        await page.Mouse.MoveAsync(x, foot);
        await page.WaitForTimeoutAsync(2000);
        await page.Mouse.DownAsync();

        List<double> times = [];
        HashSet<string?> counts = [];
        for (int step = 1; step <= Steps; step++)
        {
            double before = await BusyMillisecondsAsync(devTools);
            await page.Mouse.MoveAsync(x, foot - 10 - step * (track.Height - 20) / Steps);
            await page.EvaluateAsync(NextPaint);
            times.Add(await BusyMillisecondsAsync(devTools) - before);
            counts.Add(await page.Locator(".count").TextContentAsync());
        }
        if (counts.Count < Steps / 2)
            throw new BenchmarkException("The brush did not change the selection.");

        await page.Mouse.UpAsync();
        await page.Locator($"[data-column={column}] .track").ClickAsync();
        return times;
    }

    /// <summary>The time of the page's main thread, which runs the script, lays out, and paints the canvases.</summary>
    private static async Task<double> BusyMillisecondsAsync(ICDPSession devTools)
    {
        JsonElement metrics = (await devTools.SendAsync("Performance.getMetrics")).GetValueOrDefault();
        JsonElement tasks = metrics
            .GetProperty("metrics")
            .EnumerateArray()
            .Single(metric => metric.GetProperty("name").ValueEquals("TaskDuration"));
        return 1000 * tasks.GetProperty("value").GetDouble();
    }
}
