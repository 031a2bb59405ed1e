using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Running;
using MoeaKit.Runner.Storing;
using Serilog.Core;

namespace MoeaKit.Runner.Tests;

public sealed class ImportedFrontsTests : IDisposable
{
    private const string Beside = """
        runs: 2
        evaluations: 100
        population: 10
        indicators: hv
        algorithms: [nsga2, {name: theirs, fronts: "theirs/{problem}/{run}.txt"}]
        problems: {name: zdt1, reference: [1, 1]}
        """;

    private const string Part = """
        {name: part, command: [dotnet], variables: {name: x, min: 0, max: 1},
         objectives: [{name: mass, max: 9}, {name: grip, goal: maximize}]}
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void Fronts_are_scored_copied_again_when_changed_or_damaged_and_reported_without_their_files()
    {
        WriteBeside();
        Assert.That(box.Run("run", "a.yaml", "--out", "out").Succeeded().Out, Does.Contain("come from files"));
        Assert.That(box.Rows("out/runs.csv")[3], Is.EqualTo(new[] { "zdt1", "theirs", "1", "", "", "", "0.25" }));
        Assert.That(Volumes("out"), Is.EqualTo(new[] { 0.25, 0.3125 }));
        Assert.That(box.Read("out/plots/zdt1/front-theirs.svg"), Does.Contain("theirs on zdt1, run 1"));

        box.Write("out/runs/zdt1/theirs/2/front.csv", "f1,f2\n0.25,0.75\n");
        box.Run("report", "out").Refused("front.csv", "cut short");
        box.Write("theirs/zdt1/1.txt", "0.5 0");
        Assert.That(
            box.Run("run", "a.yaml", "--out", "out").Succeeded().Error,
            Does.Contain("1.txt differs").And.Contain("2.txt differs").And.Contain("0 runs to do")
        );
        Assert.That(Volumes("out"), Is.EqualTo(new[] { 0.5, 0.3125 }));

        string summary = box.Read("out/summary.csv");
        Directory.Delete(box.PathOf("theirs"), recursive: true);
        box.Run("report", "out").Succeeded();
        Assert.That(box.Read("out/summary.csv"), Is.EqualTo(summary));
        box.Run("run", "a.yaml", "--out", "new").Refused("a.yaml:5", "1.txt", "theirs on zdt1, run 1");
        Assert.That(box.PathOf("new"), Does.Not.Exist);
        box.Run("check", "a.yaml").Refused("1.txt");
    }

    [Test]
    public void Each_shard_copies_its_share_and_they_merge()
    {
        WriteBeside();
        box.Run("run", "a.yaml", "--shard", "1/2", "--out", "one").Succeeded();
        File.Delete(box.PathOf("theirs/zdt1/1.txt"));
        box.Run("run", "a.yaml", "--shard", "2/2", "--out", "two").Succeeded();
        box.Run("report", "one", "two", "--out", "out").Succeeded();

        Assert.That(Volumes("out"), Is.EqualTo(new[] { 0.25, 0.3125 }));
    }

    [Test]
    public void A_worker_needs_none_of_the_files()
    {
        JoinRequest first = JoinRequest.Of(ExperimentReaderTests.Read(Beside), 1);
        JoinRequest worker = JoinRequest.Of(ExperimentReaderTests.Read(Beside.Replace("theirs/", "elsewhere/")), 1);

        Assert.That(first.ObjectionTo(worker), Is.Null);
    }

    [Test]
    public void A_users_problem_is_scored_in_its_own_signs_and_its_trade_offs_keep_to_designs()
    {
        using var study = new Study();
        study.With(40, "reference: [10, 0], limit: 1", "[nsga2, {name: theirs, fronts: theirs.txt}]");
        study.Box.Write("theirs.txt", "1 20\n2 30\n3 25");
        study.Run().Succeeded();

        Assert.That(study.Box.Rows("results/study/runs.csv")[2][6], Is.EqualTo("260"));
        Assert.That(study.Box.Rows("results/study/fronts/beam.csv"), Has.Length.EqualTo(1));
        Assert.That(study.Box.Read("results/study/report.html"), Does.Contain("Only imported fronts have anything"));
    }

    [TestCase("1 2\n3 4\n3 4\n4 3\n10 50\n0 -inf", "")]
    [TestCase("x;Grip (N);mass\n0,5;2;1\n0,7;4;3", "")]
    [TestCase("number,values_grip,values_mass,state\n0,2,1,COMPLETE\n1,4,3,COMPLETE\n2,9,0,PRUNED", "")]
    [TestCase("2 1\n4 3", "columns: '2,1'")]
    [TestCase("7 1 2\n8 3 4", "columns: 2-3")]
    [TestCase("1 -2\n3 -4\n4 -3", "negated: true")]
    [TestCase("1 2\n\n3 4", "")]
    public void Only_the_feasible_non_dominated_points_are_kept_in_the_problems_order(string text, string keys)
    {
        box.Write("0.txt", text);
        Import($"seed: 0\nalgorithms: {{name: theirs, fronts: '{{seed}}.txt', {keys}}}\nproblems: [{Part}]");

        Assert.That(box.Read("out/runs/part/theirs/1/front.csv"), Is.EqualTo("mass,grip\n1,2\n3,4\n"));
    }

    [TestCase("run.json")]
    [TestCase("front.csv")]
    public void A_lost_file_is_made_again_even_for_a_run_with_nothing_feasible(string name)
    {
        const string File = "algorithms: {name: theirs, fronts: a.txt}\nproblems: zdt1";
        box.Write("a.txt", "inf inf");
        Import(File);
        string path = $"out/runs/zdt1/theirs/1/{name}";
        string whole = box.Read(path);
        box.Write(path, "");
        PlannedRun run = Import(File).Runs.Single();

        Assert.That(box.Read(path), Is.EqualTo(whole));
        Assert.That(new ResultsFolder(box.PathOf("out")).PointsOf(run).Count, Is.Zero);
    }

    [TestCase("fronts: a.txt", "zdt1", "1 2 3", "has 2. Pick the objectives, as in 'columns: 1-2'")]
    [TestCase("fronts: a.txt", "dtlz2", "1 2", "its points have 2 objectives, but dtlz2 has 3")]
    [TestCase("fronts: a.txt", "{name: zdt1, runs: 2}", "1 2", "it has 1 set of points, but zdt1 has 2 runs")]
    [TestCase("fronts: a.txt", "[zdt1, zdt2]", "1 2", "Put {problem} in the path")]
    [TestCase("fronts: a.txt", "zdt1", "1 2\n3 oops", "a.txt:2")]
    [TestCase("fronts: a.txt, columns: 5", "zdt1", "1 2", "'columns' asks for column 5")]
    [TestCase("fronts: '{rnu}.txt'", "zdt1", "1 2", "may have only {problem}, {run}, {seed}")]
    public void A_mistake_is_named_with_its_cure(string keys, string problems, string text, string expected)
    {
        box.Write("a.txt", text);

        Assert.That(
            () => Import($"algorithms: {{name: theirs, {keys}}}\nproblems: {problems}"),
            Throws.TypeOf<InputException>().With.Message.Contain(expected)
        );
    }

    private void WriteBeside()
    {
        box.Write("a.yaml", Beside);
        box.Write("theirs/zdt1/1.txt", "0.5 0.5");
        box.Write("theirs/zdt1/2.txt", "0.25 0.75\n0.75 0.25");
    }

    private double[] Volumes(string folder) =>
        [.. box.Rows($"{folder}/runs.csv").Where(row => row[1] == "theirs").Select(row => Sandbox.Number(row[6]))];

    private Experiment Import(string text)
    {
        Experiment experiment = ExperimentReaderTests.Read(text);
        var imports = FrontImport.Read(experiment.Runs, box.PathOf("a.yaml"));
        imports.CopyInto(new ResultsFolder(box.PathOf("out")), Logger.None, CancellationToken.None);
        return experiment;
    }
}
