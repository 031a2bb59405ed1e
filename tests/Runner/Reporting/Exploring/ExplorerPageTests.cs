using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace MoeaKit.Runner.Tests;

public sealed class ExplorerPageTests : IDisposable
{
    private const int Mass = 0;
    private const int Stress = 1;
    private const int Cost = 2;
    private const int Pitch = 4;
    private const int Material = 7;
    private const int Finish = 15;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public async Task The_report_of_a_users_problem_is_brushed_sorted_pinned_and_downloaded()
    {
        box.Write("arm.py", File.ReadAllText(Repository.PathOf("samples/RobotArm/arm.py")));
        string sample = File.ReadAllText(Repository.PathOf("samples/RobotArm/experiment.yaml"));
        box.Write("arm.yaml", sample.Replace("evaluations: 1500", "evaluations: 240"));
        box.Run("run", "arm.yaml", "--out", "out").Succeeded();
        string[][] front = box.Rows("out/fronts/arm.csv")[1..];
        await using Browser browser = await Browser.StartAsync();
        IPage page = await browser.OpenAsync(box.PathOf("out/report.html"));

        await ChoosesTheLightestWithinLimits(page, front);
        await page.Button("Clear limits").ClickAsync();
        await BrushesSortsAndDownloads(page, front);
        await page.Button("Clear limits").ClickAsync();
        await PinsSideBySide(page, front);
        await SelectsAndRotatesInTheScatterPlot(page, front);
        await ShowsEveryEvaluation(page);

        await page.SetViewportSizeAsync(390, 800);
        await Expect(page.Locator("html")).ToHaveJSPropertyAsync("scrollWidth", 390);
        Assert.That(browser.Complaints, Is.Empty);
    }

    [Test]
    public async Task Any_table_is_explored_with_its_text_as_text_and_its_failures_apart()
    {
        const string Markup = "</script><img src=x onerror=alert(1)>";
        box.Write(
            "it's.csv",
            $""""
            <b>mass</b>,gain,note,status
            1,1,=2+5,ok
            2,5,{Markup},ok
            3,4,"a,""b""",ok
            0,9,é,infeasible
            ,,-1,failed
            """"
        );
        box.Run("explore", "it's.csv", "--columns", "1,2", "--maximize", "2", "--limit", "gain>2", "--weights", "1,0")
            .Succeeded();
        await using Browser browser = await Browser.StartAsync();
        IPage page = await browser.OpenAsync(box.PathOf("it's.html"));

        await Expect(page.Locator(".count")).ToHaveTextAsync("2 of 3 designs selected");
        await Expect(page.Locator(".axis .name")).ToHaveTextAsync(["<b>mass</b>", "gain", "note", "Pareto status"]);
        await Expect(page.Locator(".better")).ToHaveTextAsync(["↓ better", "↑ better"]);
        await Expect(page.Locator(".choice code"))
            .ToHaveTextAsync("moeakit pick \"it's.csv\" --columns 1,2 --maximize 2 --limit \"gain>2\" --weights 1,0");
        Assert.That(await page.ChosenAsync(), Is.EqualTo(new[] { "2", "5", Markup, "ok" }));

        await page.Button("Clear limits").ClickAsync();
        await page.Locator(".statuses").GetByLabel("Infeasible").CheckAsync();
        await page.Locator(".statuses").GetByLabel("Failed").CheckAsync();
        Assert.That(
            (await page.DownloadAsync()).Split('\n'),
            Is.EqualTo(
                new[]
                {
                    "<b>mass</b>,gain,note,status,Pareto status",
                    "1,1,'=2+5,ok,front",
                    $"2,5,{Markup},ok,front",
                    "3,4,\"a,\"\"b\"\"\",ok,dominated",
                    "0,9,é,infeasible,infeasible",
                    ",,-1,failed,failed",
                    "",
                }
            )
        );
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
        Assert.That(browser.Complaints, Is.Empty);
        Assert.That(browser.Requests, Is.EqualTo(new[] { new Uri(box.PathOf("it's.html")).AbsoluteUri }));
    }

    [Test]
    public async Task An_open_report_follows_the_run_and_keeps_the_selection()
    {
        // Every design is a trade-off. The model waits after ten of them, until the test lets it go on.
        box.Write(
            "model.py",
            """
            import os, sys, time
            for count, line in enumerate(sys.stdin):
                while count >= 10 and not os.path.exists("go"): time.sleep(0.05)
                print(float(line), 1 - float(line), flush=True)
            """
        );
        box.Write(
            "a.yaml",
            """
            evaluations: 30
            population: 10
            algorithms: random
            problems:
              - {name: line, command: [python3, model.py], variables: [{name: x, min: 0, max: 1}], objectives: [f, g]}
            """
        );
        Process run = box.Start("run", "a.yaml", "--out", "out", "--jobs", "1");
        await using Browser browser = await Browser.StartAsync();
        Sandbox.WaitUntil(() => File.Exists(box.PathOf("out/report.html")));
        IPage page = await browser.OpenAsync(box.PathOf("out/report.html"));
        await Expect(page.Locator(".count")).ToHaveTextAsync("10 of 10 designs selected");
        await Expect(page.Locator(".running")).ToContainTextAsync("10/30 evaluations");

        await page.GetByLabel("Follow the run").UncheckAsync();
        await page.GetByLabel("f at most").FillAsync("0.6");
        await page.Locator(".choice button").ClickAsync();
        string pinned = await page.Locator(".comparison .value").First.TextContentAsync();
        await page.GetByLabel("Follow the run").CheckAsync();
        await page.GetByLabel("g at most").FocusAsync();
        box.Write("go", "");
        Sandbox.Finish(run).Succeeded();

        int within = box.Rows("out/fronts/line.csv")[1..].Count(row => Sandbox.Number(row[0]) <= 0.6);
        await Expect(page.Locator(".count")).ToHaveTextAsync($"{within} of 30 designs selected");
        await Expect(page.Locator(".running")).ToHaveCountAsync(0);
        await Expect(page.Locator(".comparison .value").First).ToHaveTextAsync(pinned);
        await Expect(page.GetByLabel("g at most")).ToBeFocusedAsync();
        Assert.That(browser.Complaints, Is.Empty);
    }

    private static double Value(string[] row, int column) => Sandbox.Number(row[column]);

    /// <summary>JavaScript and .NET spell some numbers differently, as in 1e-7 and 1E-07.</summary>
    private static object[] Parsed(IEnumerable<string> cells) =>
        [
            .. cells.Select(cell =>
                double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : (object)cell
            ),
        ];

    private static async Task<object[][]> DownloadedRows(IPage page) =>
        [.. (await page.DownloadAsync()).TrimEnd().Split('\n')[1..].Select(line => Parsed(line.Split(',')))];

    private static async Task ChoosesTheLightestWithinLimits(IPage page, string[][] front)
    {
        await page.GetByLabel("stress at most").FillAsync("200");
        await page.GetByLabel("cost at most").FillAsync("50");
        await page.Button("Choose the least mass").ClickAsync();

        string[] lightest = front
            .Where(row => Value(row, Stress) <= 200 && Value(row, Cost) <= 50)
            .MinBy(row => Value(row, Mass));
        Assert.That(Parsed(await page.ChosenAsync()), Is.EqualTo(Parsed(lightest)));
        await Expect(page.Locator(".choice dd").Nth(Material)).ToHaveTextAsync(lightest[Material]);
        await Expect(page.Locator(".choice dd").Nth(Mass)).ToHaveTextAsync(new Regex(@"\d kg$"));
    }

    private static async Task BrushesSortsAndDownloads(IPage page, string[][] front)
    {
        await page.BrushAsync("mass", from: 0.1, to: 0.6);
        await page.BrushAsync("finish", from: 0.5, to: 1.1);
        double least = await page.LimitAsync("mass at least");
        double most = await page.LimitAsync("mass at most");
        double finish = await page.LimitAsync("finish at least");
        double lightest = front.Min(row => Value(row, Mass));
        double range = front.Max(row => Value(row, Mass)) - lightest;
        Assert.That(least, Is.EqualTo(lightest + 0.1 * range).Within(range / 100));
        Assert.That(most, Is.EqualTo(lightest + 0.6 * range).Within(range / 100));
        Assert.That(finish, Is.EqualTo(2).Within(0.06), "The middle of a log scale from 0.2 to 20.");

        await page.Button("pitch (Hz)").ClickAsync();
        string[][] expected =
        [
            .. front
                .Where(row => Value(row, Mass) >= least && Value(row, Mass) <= most && Value(row, Finish) >= finish)
                .OrderByDescending(row => Value(row, Pitch)),
        ];
        string[] shown = await page.Locator(".designs tbody td:nth-of-type(1)")
            .EvaluateAllAsync<string[]>("cells => cells.map(cell => cell.title)");
        Assert.That(expected, Has.Length.InRange(3, front.Length - 3));
        Assert.That(Parsed(shown), Is.EqualTo(Parsed(expected.Take(10).Select(row => row[Mass]))));
        Assert.That(await DownloadedRows(page), Is.EqualTo(expected.Select(Parsed)));
    }

    private static async Task PinsSideBySide(IPage page, string[][] front)
    {
        await page.Button("cost (€)").ClickAsync();
        await page.Locator(".designs tbody button").First.ClickAsync();
        await page.Button("cost (€)").ClickAsync();
        await page.Locator(".designs tbody button").First.ClickAsync();

        string[][] byCost = [.. front.OrderBy(row => Value(row, Cost))];
        ILocator costs = page.Locator(".comparison tbody tr").Nth(Cost).Locator(".value");
        Assert.That(
            (await costs.AllTextContentsAsync()).Take(2).Select(Sandbox.Number),
            Is.EqualTo(new[] { Value(byCost[0], Cost), Value(byCost[^1], Cost) }).Within(0.01).Percent
        );
        await Expect(page.Locator(".parallel .pinned")).ToHaveCountAsync(2);
        await Expect(page.Locator(".lines small")).ToContainTextAsync(["pinned", "chosen"]);
    }

    private static async Task SelectsAndRotatesInTheScatterPlot(IPage page, string[][] front)
    {
        await page.GetByLabel("y", new() { Exact = true }).SelectOptionAsync("cost");
        ILocator plot = page.Locator(".scatter svg");
        await plot.ScrollIntoViewIfNeededAsync();
        LocatorBoundingBoxResult area = await plot.BoundingBoxAsync();
        await page.DragAsync(area.X + area.Width / 2, area.Y + area.Height / 2, -area.Width / 2, area.Height / 2 - 1);
        double mass = await page.LimitAsync("mass at most");
        double cost = await page.LimitAsync("cost at most");
        Assert.That(
            await DownloadedRows(page),
            Is.EquivalentTo(front.Where(row => Value(row, Mass) <= mass && Value(row, Cost) <= cost).Select(Parsed))
        );

        await page.GetByLabel("z", new() { Exact = true }).SelectOptionAsync("stress");
        await plot.ScrollIntoViewIfNeededAsync();
        area = await plot.BoundingBoxAsync();
        string before = await plot.Locator(".chosen").GetAttributeAsync("transform");
        await page.DragAsync(area.X + area.Width / 2, area.Y + area.Height / 2, 60, 20);
        await Expect(plot.Locator(".chosen")).Not.ToHaveAttributeAsync("transform", before);
        await page.Button("Clear limits").ClickAsync();
    }

    private async Task ShowsEveryEvaluation(IPage page)
    {
        await page.GetByLabel("Dominated").CheckAsync();
        await page.GetByLabel("Infeasible").CheckAsync();
        await page.BrushAsync("material", from: 0.3, to: 0.45);

        // The journal's first column is the evaluation's number.
        string[][] journal = [.. box.Rows("out/runs/arm/nsga2/1/evaluations.csv")[1..].Select(row => row[1..18])];
        object[][] rows = await DownloadedRows(page);
        Assert.That(
            rows.Select(row => row[..^1]),
            Is.EquivalentTo(journal.Where(row => row[Material] == "aluminium").Select(Parsed))
        );
        bool[] breakLimits = [.. rows.Select(row => row[Stress] is > 400.0 || row[3] is > 20.0 || row[5] is > 1.0)];
        Assert.That(rows.Select(row => row[^1] is "infeasible"), Is.EqualTo(breakLimits).And.Member(true));
    }
}
