using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

public sealed class ReportContentTests : IDisposable
{
    private readonly Study study = new();

    private Sandbox Box => study.Box;

    public void Dispose() => study.Dispose();

    [Test]
    public void Panels_of_parallel_coordinates_share_their_scales()
    {
        Box.Write(
            "a.yaml",
            "evaluations: 400\npopulation: 10\nindicators: hv\nalgorithms: [sms-mix, random]\n"
                + "problems: {name: dtlz2, objectives: 5}"
        );
        Box.Run("run", "a.yaml", "--out", "out").Succeeded();

        string[] Ends(string algorithm) =>
            [
                .. Regex
                    .Matches(Box.Read($"out/plots/dtlz2/front-{algorithm}.svg"), @">([\d.]+)</text>")
                    .Select(match => match.Groups[1].Value),
            ];
        Assert.That(Ends("sms-mix"), Has.Length.EqualTo(10).And.EqualTo(Ends("random")));
    }

    [Test]
    public void A_comparison_opens_with_its_winner_and_plots_the_scores_of_its_runs()
    {
        const string Settings =
            "runs: 5\nevaluations: 600\npopulation: 10\nindicators: hv\nproblems: {name: zdt1, reference: [2, 9]}\n";
        Box.Write("a.yaml", Settings + "algorithms: [{name: nsga2, label: blind, population: 600}, nsga2]");
        Box.Run("run", "a.yaml", "--out", "out").Succeeded();
        string[] median = Box.Rows("out/runs.csv")[6..].OrderBy(row => Sandbox.Number(row[6])).ElementAt(2);
        JsonNode curve = PlotOf("out", "zdt1/progress")["layers"]
            .AsArray()
            .Single(layer => (string)layer["mark"] == "Line" && (string)layer["legend"] == "nsga2");

        Assert.That(Headline("out"), Is.EqualTo("nsga2 has the best mean hv on zdt1, with a clear lead"));
        Assert.That(
            (string)PlotOf("out", "zdt1/front-nsga2")["title"][0],
            Is.EqualTo($"nsga2 on zdt1, run {median[2]}")
        );
        Assert.That((double)curve["y"].AsArray()[^1], Is.EqualTo(Sandbox.Number(median[6])).Within(1e-8));

        Box.Write("a.yaml", Settings + "algorithms: nsga2");
        Box.Write("out/plots/zdt1/front-mine.svg", "");
        Box.Write("out/runs/zdt1/nsga2/1/history.csv", "evaluations,f1,f2\n10,1,oops\n");
        File.Delete(Box.PathOf("out/runs/zdt1/nsga2/2/history.csv"));
        Assert.That(Box.Run("report", "out").Succeeded().Error, Does.Contain("history.csv:2: this row is damaged"));
        Assert.That(Box.Read("out/report.html"), Does.Contain("leaves out 2 runs"));
        Box.Run("run", "a.yaml", "--out", "out").Succeeded();
        Assert.That(Box.Read("out/report.html"), Does.Not.Contain("leaves out 2 runs"));
        Assert.That(
            Box.Files("out/plots/zdt1", "front-*").Keys,
            Is.EqualTo(new[] { "front-mine.svg", "front-nsga2.pdf", "front-nsga2.svg" })
        );
    }

    [Test]
    public void A_users_problem_opens_with_its_trade_offs_in_its_own_signs_and_lists_failed_evaluations()
    {
        study.With(evaluations: 100, keys: "runs: 2, breaksAbove: 45").Run("--out", "out").Succeeded();
        JsonNode Last(string plot) => PlotOf("out", $"beam/{plot}")["layers"].AsArray()[^1];
        double[] volumes = [.. Box.Rows("out/runs.csv")[1..].Select(row => Sandbox.Number(row[6]))];

        Assert.That(
            Headline("out"),
            Does.EndWith(" trade-offs found for beam")
                .And.StartWith(FormattableString.Invariant($"{Box.Rows("out/fronts/beam.csv").Length - 1} "))
        );
        Assert.That(Last("attainment")["y"].AsArray().Select(y => (double)y), Is.Ordered.And.All.Positive);
        Assert.That((double)Last("progress")["y"].AsArray()[^1], Is.EqualTo(volumes.Average()).Within(1e-6).Percent);
        Assert.That(
            Box.Read("out/report.html"),
            Does.Contain("evaluations failed, the first with: InvalidOperationException: too wide")
        );
    }

    [Test]
    public void With_nothing_feasible_the_report_gives_the_nearest_misses()
    {
        study.With(evaluations: 60, keys: "runs: 2, limit: 1").Run("--out", "out");

        Assert.That(Headline("out"), Is.EqualTo("Nothing feasible was found for beam"));
        Assert.That(Box.Read("out/report.html"), Does.Contain("<td>violation 74</td>"));
    }

    private string Headline(string folder) =>
        WebUtility.HtmlDecode(Regex.Match(Box.Read($"{folder}/report.html"), "<h2>(.*?)</h2>").Groups[1].Value);

    private JsonNode PlotOf(string folder, string name) =>
        JsonNode.Parse(
            Regex
                .Match(
                    Box.Read($"{folder}/report.html"),
                    $"data-file=\"plots/{name}.svg\">.*?</div>\\s*<script[^>]*>(.*?)</script>"
                )
                .Groups[1]
                .Value
        );
}
