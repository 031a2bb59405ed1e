using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace MoeaKit.Runner.Tests;

/// <summary>The report in a real browser.</summary>
public sealed class ReportPageTests : IDisposable
{
    private const string Markup = "</script><b>&lt;_{x}%{y}$z$";

    // plotly.js passes over what its schema lacks without a word, unless it is asked.
    private const string PrintAndValidate = """
        () => {
          const draw = Plotly.newPlot, options = Plotly.PlotSchema.get().config;
          Plotly.newPlot = (holder, data, layout, config) => {
            Plotly.validate(data, layout)?.forEach(fault => console.error(fault.msg));
            Object.keys(config).filter(key => !options[key]).forEach(key => console.error(key));
            return draw(holder, data, layout, config);
          };
          dispatchEvent(new Event('beforeprint'));
        }
        """;

    private const string TitlesCutOff = """
        [...document.querySelectorAll('.gtitle')].filter(title => {
          const text = title.getBoundingClientRect(), plot = title.closest('.chart').getBoundingClientRect();
          return text.left < plot.left || text.right > plot.right || text.top < plot.top;
        }).map(title => title.textContent)
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public async Task The_report_draws_offline_keeps_text_as_text_and_shows_a_solution_on_hovering()
    {
        box.Write(
            "model.py",
            "import sys\nfor line in sys.stdin:\n    x = float(line.split()[0])\n    print(x, 3 * x, flush=True)\n"
        );
        box.Write(
            "a.yaml",
            $$"""
            runs: 2
            evaluations: 24
            population: 8
            algorithms: [{name: nsga2, label: '{{Markup}}'}, spea2]
            problems:
              - name: beam
                command: [python3, model.py]
                variables: [{name: width, min: 1, max: 2}, {name: metal, values: ['<i>steel</i>', '<i>tin</i>']}]
                objectives: ['<b>mass</b>', {name: stiffness, goal: maximize}]
              - {name: dtlz2, label: THREE-OBJECTIVES-WITH-A-LONG-NAME, objectives: 3}
              - {name: dtlz2, label: EIGHT-OBJECTIVES-WITH-A-LONG-NAME, objectives: 8}
            """
        );
        box.Run("run", "a.yaml", "--out", "out").Succeeded();

        string report = box.PathOf("out/report.html");
        await using Browser browser = await Browser.StartAsync();
        IPage page = await browser.OpenAsync(report);

        ILocator shownProblems = page.Locator("section.problem:visible h2");
        await Expect(shownProblems).ToHaveTextAsync([new Regex("found for beam")]);
        await page.Locator("nav.problems a").Last.ClickAsync();
        await Expect(shownProblems).ToHaveTextAsync(["EIGHT-OBJECTIVES-WITH-A-LONG-NAME"]);
        ILocator scoredProblems = page.Locator("details:has([data-problem])").First.Locator("td:first-child:visible");
        await Expect(scoredProblems).ToHaveTextAsync([new Regex("^EIGHT"), new Regex("^EIGHT")]);
        await page.GetByLabel("Show every problem").CheckAsync();
        await Expect(scoredProblems).ToHaveCountAsync(6);
        await page.Locator("nav.problems a").First.ClickAsync();
        await Expect(page.Locator(".explorer .axis .name").First).ToHaveTextAsync("<b>mass</b>");

        ILocator tradeOffs = page.Locator("[data-file='plots/beam/trade-offs.svg']");
        await tradeOffs.ScrollIntoViewIfNeededAsync();
        await Expect(tradeOffs).ToHaveClassAsync(new Regex("drawn"));
        await tradeOffs.Locator(".point").First.HoverAsync(new() { Force = true });
        await Expect(page.Locator("#tip dt")).ToHaveTextAsync(["<b>mass</b>", "stiffness", "width", "metal"]);
        IReadOnlyList<string> shown = await page.Locator("#tip dd").AllTextContentsAsync();
        Assert.That(
            box.Rows("out/fronts/beam.csv")[1..]
                .Any(row => Math.Abs(Sandbox.Number(row[2]) - Sandbox.Number(shown[2])) < 1e-5 && row[3] == shown[3]),
            string.Join(' ', shown)
        );
        Assert.That(await tradeOffs.Locator(".xtitle").TextContentAsync(), Is.EqualTo("<b>mass</b>"));

        int plots = await page.Locator(".chart").CountAsync();
        Assert.That(await page.Locator(".drawn").CountAsync(), Is.LessThan(plots), "Plots far below the window wait.");
        await page.EvaluateAsync(PrintAndValidate);
        await Expect(page.Locator(".drawn")).ToHaveCountAsync(plots);
        await Expect(page.Locator(".chart img")).ToHaveCountAsync(0);
        Assert.That(await page.EvaluateAsync<string[]>(TitlesCutOff), Is.Empty);
        Assert.That(
            await page.Locator("[data-file='plots/beam/progress.svg'] .legendtext").AllTextContentsAsync(),
            Is.EqualTo(new[] { Markup, "spea2" })
        );
        Assert.That(await page.Locator("td").AllTextContentsAsync(), Does.Contain(Markup));
        Assert.That(
            await page.EvaluateAsync<string[]>(
                "[...document.querySelectorAll('.chart')].map(plot => plot.dataset.file)"
            ),
            Is.EquivalentTo(box.Files("out", "*.svg").Keys.Select(path => path.Replace('\\', '/')))
        );
        Assert.That(browser.Complaints, Is.Empty);
        Assert.That(browser.Requests, Is.EqualTo(new[] { new Uri(report).AbsoluteUri }));

        IPage withoutScript = await browser.OpenAsync(report, new() { JavaScriptEnabled = false });
        Assert.That(
            await withoutScript
                .Locator(".chart")
                .First.Locator("img")
                .EvaluateAsync<int>("picture => picture.naturalWidth"),
            Is.Positive,
            "The first plots do not wait for plotly.js."
        );
    }
}
