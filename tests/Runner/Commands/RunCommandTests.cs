using System.Diagnostics;
using System.Text.Json.Nodes;
using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Problems;

namespace MoeaKit.Runner.Tests;

public sealed class RunCommandTests : IDisposable
{
    private const string Study = """
        seed: 5
        runs: 3
        evaluations: 450
        population: 20
        indicators: [hv, gd, ua, sa]
        algorithms: [hvea, sms-emoa, nsga2, spea2, eps-moea]
        problems: [{name: zdt1, variables: 3}, {name: dtlz2, objectives: 4}]
        """;

    private readonly Sandbox box = new();

    public RunCommandTests() => box.Write("study.yaml", Study);

    public void Dispose() => box.Dispose();

    [Test]
    public void One_seed_gives_the_same_bytes_for_any_number_of_jobs_and_in_any_locale()
    {
        box.Run("run", "study.yaml", "--out", "one", "--jobs", "1").Succeeded();
        box.Environment["LC_ALL"] = "de_DE.UTF-8";
        box.Run("run", "study.yaml", "--out", "four", "--jobs", "4").Succeeded();
        Assert.That(box.Files("one", "front.csv"), Has.Count.EqualTo(30).And.EqualTo(box.Files("four", "front.csv")));
        Assert.That(box.Files("one/fronts", "*"), Is.EqualTo(box.Files("four/fronts", "*")));
        Assert.That(box.Read("one/summary.csv"), Is.EqualTo(box.Read("four/summary.csv")));
    }

    [Test]
    public void A_run_finds_the_front_that_the_library_finds()
    {
        box.Run("run", "study.yaml").Succeeded();
        Result result = new HvEa { PopulationSize = 20 }.Optimize(new Zdt1(variables: 3), evaluations: 450, seed: 6);
        string[][] rows = box.Rows("results/study/runs/zdt1/hvea/2/front.csv");
        Assert.That(rows[0], Is.EqualTo(new[] { "f1", "f2", "x1", "x2", "x3" }));
        Assert.That(
            rows[1..].Select(row => row.Select(Sandbox.Number)),
            Is.EqualTo(result.Front.Select(s => s.Objectives.Concat(s.Variables)))
        );
    }

    [Test]
    public void The_scores_and_summary_follow_from_the_fronts()
    {
        Outcome outcome = box.Run("run", "study.yaml", "--out", "out").Succeeded();
        string[][] runs = box.Rows("out/runs.csv");
        Assert.That(
            string.Join(',', runs[0]),
            Is.EqualTo("problem,algorithm,run,seed,evaluations,seconds,hv,gd,ua,sa")
        );
        Assert.That(runs[3][..5], Is.EqualTo(new[] { "zdt1", "hvea", "3", "7", "450" }));

        double area = 0;
        double ceiling = 1.1;
        foreach (
            double[] point in box.Rows("out/runs/zdt1/hvea/3/front.csv")[1..]
                .Select(row => row.Select(Sandbox.Number).ToArray())
                .Where(p => p[1] < 1.1)
        )
        {
            area = area + (1.1 - point[0]) * (ceiling - point[1]);
            ceiling = point[1];
        }
        Assert.That(Sandbox.Number(runs[3][6]), Is.Positive.And.EqualTo(area).Within(1e-12));

        string[][] summary = box.Rows("out/summary.csv");
        double Cell(string[] row, string column) => Sandbox.Number(row[Array.IndexOf(summary[0], column)]);
        string[][] Of(string indicator) => [.. summary.Where(row => row[0] == "zdt1" && row[2] == indicator)];
        double[] scores = [.. runs[1..4].Select(row => Sandbox.Number(row[6]))];
        Assert.That(Cell(Of("hv")[0], "mean"), Is.EqualTo(scores.Average()).Within(1e-12));
        Assert.That(
            Cell(Of("hv")[0], "stddev"),
            Is.EqualTo(Math.Sqrt(scores.Sum(s => Math.Pow(s - scores.Average(), 2)) / 2)).Within(1e-12)
        );
        Assert.That(
            Of("hv").OrderByDescending(row => Cell(row, "mean")).Select(row => Cell(row, "rank")),
            Is.EqualTo(new[] { 1.0, 2, 3, 4, 5 })
        );
        Assert.That(
            Of("gd").OrderBy(row => Cell(row, "mean")).Select(row => Cell(row, "rank")),
            Is.EqualTo(new[] { 1.0, 2, 3, 4, 5 })
        );
        Assert.That(outcome.Out, Does.Contain("gd (lower is better)").And.Contain("(1.1, 1.1)"));
        Assert.That(outcome.Out.ToCharArray(), Has.No.Member('\e'));
        Assert.That(box.Read("out/summary.md"), Does.Contain("| zdt1 |"));
    }

    [Test]
    public void The_manifest_holds_an_experiment_that_gives_the_same_runs()
    {
        box.Run("run", "study.yaml", "--out", "out").Succeeded();
        JsonNode manifest = JsonNode.Parse(box.Read("out/manifest.json"));
        Assert.That((int)manifest["format"], Is.EqualTo(2));
        Assert.That((int)manifest["experiment"]["problems"][1]["variables"], Is.EqualTo(13));
        box.Write("again.json", manifest["experiment"].ToJsonString());
        Assert.That(
            box.Run("run", "again.json", "--out", "out").Succeeded().Error,
            Does.Contain("30 already finished")
        );
    }

    [Test]
    public void Bad_input_is_refused_before_any_work_starts()
    {
        box.Write("study.yaml", Study.Replace("objectives: 4", "objectives: 4, reference: [1, 1]"));
        box.Run("run", "study.yaml").Refused("study.yaml:7", "4 objectives");
        Assert.That(box.PathOf("results"), Does.Not.Exist);
    }

    [Test]
    public void An_interrupt_keeps_the_finished_runs_and_a_second_process_is_kept_out()
    {
        box.Write(
            "long.yaml",
            "algorithms: nsga2\nproblems: [{name: zdt1, evaluations: 200}, {name: zdt2, evaluations: 1e12}]"
        );
        Process process = box.Start("run", "long.yaml", "--out", "out");
        Sandbox.WaitUntil(() => File.Exists(box.PathOf("out/runs/zdt1/nsga2/1/run.json")));
        Outcome second = box.Run("run", "long.yaml", "--out", "out");
        // A test host may have started with SIGINT ignored, which children inherit. SIGTERM takes the same path.
        Sandbox.Signal(process, "TERM");
        Outcome outcome = Sandbox.Finish(process);

        second.Refused("another moeakit process");
        Assert.That(outcome.Status, Is.EqualTo(130));
        Assert.That(outcome.Error, Does.Contain("1 of 2 runs"));
        Assert.That(box.Files("out", "front.csv"), Has.Count.EqualTo(1));
    }

    [Test]
    public void The_tables_say_what_directions_did_to_the_population_and_where_a_true_front_is_partial()
    {
        box.Write("study.yaml", "evaluations: 200\nalgorithms: [nsga3, MOEA/D]\nproblems: wfg3");
        Assert.That(
            box.Run("run", "study.yaml").Succeeded().Out,
            Does.Contain("population to 91, in place of 100, for nsga3, moead on wfg3")
                .And.Contain("\nwfg3: ")
                .And.Not.Match(@"\d{12}")
        );
    }

    [Test]
    public void The_quickstart_runs_as_it_is() =>
        Assert.That(
            box.Run("run", Repository.PathOf("experiments/quickstart.yaml")).Succeeded().Out,
            Does.Contain("hv (higher is better)")
        );
}
