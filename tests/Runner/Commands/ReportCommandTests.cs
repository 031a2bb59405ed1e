using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private const string Least = "algorithms: nsga2\nproblems: zdt1\n";
    private const string Code = """
        using MoeaKit.Core;
        using MoeaKit.Indicators;
        class Line() : Problem([Variable.Real("x", 0, 1), Variable.Choice("metal", "tin", "lead")], [Objective.Minimize("cost"), Objective.Maximize("gain")])
        {
            public override TrueFront TrueFront { get; } = new Diagonal();
            public override void Evaluate(ReadOnlySpan<double> x, Span<double> f, Span<double> c) => (f[0], f[1]) = (x[0], x[0] - x[1]);
        }
        class Diagonal : TrueFront
        {
            public override PointSet Sample(int count) => PointSet.From(Enumerable.Range(0, count).Select(i => new[] { i / (count - 1.0), i / (count - 1.0) }));
        }
        class Room : Indicator
        {
            public override bool HigherIsBetter => true;
            public override Score Measure(PointSet front, IndicatorContext context, CancellationToken token) => Score.Of(context.Reference[0] - front[0][0]);
        }
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void Shards_merge_into_the_folder_of_an_unbroken_run_which_run_can_complete()
    {
        box.Write(
            "study.yaml",
            "runs: 4\nevaluations: 60\npopulation: 10\nindicators: gd\nalgorithms: [nsga2, spea2]\nproblems: zdt1"
        );
        box.Run("run", "study.yaml", "--out", "whole").Succeeded();
        Share("a", "nsga2/1", "nsga2/2", "spea2/2");
        Share("b", "nsga2/2", "nsga2/3", "nsga2/4");
        var before = box.Files("a", "*");

        Assert.That(
            box.Run("report", "a", "b").Succeeded().Error,
            Does.Contain("1 run found more than once").And.Contain("spea2 on zdt1: 1, 3-4").And.Contain("5 of 8 runs")
        );
        Assert.That(box.Rows("results/study/runs.csv"), Has.Length.EqualTo(6));
        Assert.That(box.Run("run", "study.yaml").Succeeded().Error, Does.Contain("3 runs to do"));
        Assert.That(box.Files("results/study", "front.csv"), Is.EqualTo(box.Files("whole", "front.csv")));
        Assert.That(box.Read("results/study/summary.csv"), Is.EqualTo(box.Read("whole/summary.csv")));

        box.Run("report", "a", "b", "--out", "a/inner").Refused("never changed");
        box.Write("b/runs/zdt1/nsga2/3/front.csv", "oops");
        box.Run("report", "a", "b", "--out", "c").Refused(Path.Combine("b", "runs"), "header");
        Assert.That(box.Files("a", "*"), Is.EqualTo(before));
        Assert.That(box.PathOf("c"), Does.Not.Exist);
    }

    [Test]
    public void The_tables_come_out_the_same_without_the_users_code()
    {
        box.Write("Own.cs", Code);
        box.Write(
            "study.yaml",
            "runs: 2\nevaluations: 40\npopulation: 10\nindicators: [hv, {name: gd, samples: 77}, "
                + "{source: Own.cs}]\nalgorithms: nsga2\nproblems: {source: Own.cs}"
        );
        string tables = box.Run("run", "study.yaml", "--out", "a").Succeeded().Out;
        string scores = box.Read("a/runs.csv");
        foreach (string name in (string[])["Own.cs", "study.yaml", "a/runs.csv"])
            File.Delete(box.PathOf(name));

        Assert.That(box.Run("report", "a", "--out", "b").Succeeded().Out, Is.EqualTo(tables));
        Assert.That(box.Run("report", "a").Succeeded().Out, Is.EqualTo(tables));
        Assert.That(new[] { box.Read("a/runs.csv"), box.Read("b/runs.csv") }, Is.All.EqualTo(scores));
        Assert.That(box.Files("b", "evaluations.csv"), Is.EqualTo(box.Files("a", "evaluations.csv")).And.Not.Empty);
    }

    [Test]
    public void Other_algorithms_and_problems_merge_into_the_experiment_that_has_them_all()
    {
        Manifest merged = ManifestMerge.Of(
            [Planned("a", Least + "runs: 3"), Planned("b", "algorithms: hvea\nproblems: [zdt1, zdt2]")],
            Assert.Fail
        );
        Experiment union = ExperimentReaderTests.Read(
            "algorithms: [nsga2, hvea]\nproblems: [{name: zdt1, runs: 3}, zdt2]"
        );
        Assert.That(JsonNode.DeepEquals(merged.Experiment, ExperimentJson.Of(union)), merged.Experiment.ToJsonString());
    }

    [TestCase(Least + "seed: 2", "'seed' was 1 and is now 2")]
    [TestCase(Least + "population: 50", "'population' was 100 and is now 50")]
    [TestCase("algorithms: hvea\nproblems: zdt1\nevaluations: 500", "'evaluations' was 20000 and is now 500")]
    [TestCase("algorithms: hvea\nproblems: {name: zdt1, variables: 5}", "'variables' was 30 and is now 5")]
    [TestCase("algorithms: {name: hvea, label: nsga2}\nproblems: zdt2", "for nsga2, 'name'")]
    [TestCase("algorithms: nsga2\nproblems: {name: zdt1, label: ZDT1}", "'label'")]
    public void Conflicting_settings_are_refused_with_the_difference(string other, string difference) =>
        Assert.That(
            () => ManifestMerge.Of([Planned("a", Least), Planned("b", other)], Assert.Fail),
            Throws.TypeOf<InputException>().With.Message.Contains(difference)
        );

    [TestCase("\"format\": 2", "\"format\": 3", "format 3")]
    [TestCase("\"columns\"", "", "damaged")]
    [TestCase("\"problems\"", "\"lost\"", "damaged")]
    [TestCase("\"runs\": 1", "\"runs\": -1", "damaged")]
    [TestCase("\"name\": \"nsga2\"", "\"name\": \"nsga9\"", "newer MoeaKit")]
    public void A_newer_or_damaged_folder_is_refused(string text, string replacement, string message)
    {
        Planned("a", Least);
        box.Write("a/manifest.json", box.Read("a/manifest.json").Replace(text, replacement, StringComparison.Ordinal));
        Assert.That(
            () => StoredFolder.Open(box.PathOf("a"), Catalog.BuiltIn()),
            Throws.TypeOf<InputException>().With.Message.Contains("manifest.json").And.Message.Contains(message)
        );
    }

    [Test]
    public void A_plug_in_algorithm_needs_only_its_label_and_population()
    {
        Planned("a", Least);
        Manifest manifest = Manifest.Read(box.PathOf("a/manifest.json"));
        manifest.Experiment["algorithms"][0]["source"] = "Gone.cs";
        manifest.Columns["zdt1"]["populations"] = new JsonObject { ["nsga2"] = 91 };
        manifest.Write(box.PathOf("a/manifest.json"));
        Assert.That(
            StoredFolder
                .Open(box.PathOf("a"), Catalog.BuiltIn())
                .Experiment.Problems[0]
                .Algorithms[0]
                .Instance.PopulationSize,
            Is.EqualTo(91)
        );
    }

    private StoredFolder Planned(string folder, string experiment)
    {
        Manifest.Of(ExperimentReaderTests.Read(experiment)).Write(box.PathOf($"{folder}/manifest.json"));
        return StoredFolder.Open(box.PathOf(folder), Catalog.BuiltIn());
    }

    private void Share(string folder, params string[] runs)
    {
        box.Write($"{folder}/manifest.json", box.Read("whole/manifest.json"));
        foreach (string run in runs)
        {
            foreach ((string name, string text) in box.Files($"whole/runs/zdt1/{run}", "*"))
                box.Write($"{folder}/runs/zdt1/{run}/{name}", text);
        }
    }
}
