using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Tests;

public sealed class ResultsFolderTests : IDisposable
{
    private const string Study = "evaluations: 100\npopulation: 10\nalgorithms: [nsga2]\nproblems: [zdt1]\n";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void More_runs_algorithms_and_problems_and_other_scores_extend_a_folder()
    {
        Run(Study).Succeeded();
        string first = box.Read("results/study/runs/zdt1/nsga2/1/run.json");
        Run(
                Study
                    .Replace("[nsga2]", "[hvea, nsga2]")
                    .Replace("[zdt1]", "[{name: zdt1, variables: 30, reference: [9, 9]}, zdt2]")
                    + "runs: 2\nindicators: [hv, gd]"
            )
            .Succeeded();
        Assert.That(
            box.Read("results/study/runs/zdt1/nsga2/1/run.json"),
            Is.EqualTo(first),
            "the stored run, with its time, is kept"
        );
        Assert.That(box.Rows("results/study/runs.csv"), Has.Length.EqualTo(1 + 8));
    }

    [TestCase("population: 10", "population: 12", "'population' was 10 and is now 12")]
    [TestCase("evaluations: 100", "evaluations: 100\nseed: 2", "'seed' was 1")]
    [TestCase("[nsga2]", "[{name: nsga2, crossover: {index: 3}}]", "'crossover' was its default")]
    [TestCase("[nsga2]", "[{name: spea2, label: nsga2}]", "'name' was \"nsga2\"")]
    [TestCase("[nsga2]\nproblems: [zdt1]", "[hvea]\nproblems: [{name: zdt1, variables: 5}]", "'variables' was 30")]
    public void Other_settings_are_refused_in_a_named_folder_and_move_the_default_one(
        string before,
        string after,
        string expected
    )
    {
        Run(Study).Succeeded();
        var stored = box.Files("results/study", "*");
        Run(Study.Replace(before, after), "--out", "results/study").Refused(expected);
        Run(Study.Replace(before, after)).Succeeded();
        Assert.That(box.PathOf("results/study-2/runs.csv"), Does.Exist);
        Assert.That(box.Files("results/study", "*"), Is.EqualTo(stored));
    }

    [Test]
    public void Runs_that_the_file_left_out_for_a_while_are_still_guarded()
    {
        Run(Study, "--out", "out").Succeeded();
        Run(Study.Replace("nsga2", "hvea"), "--out", "out").Succeeded();
        Run(Study.Replace("population: 10", "population: 12"), "--out", "out").Refused("nsga2 on zdt1");
    }

    [Test]
    public void Files_that_are_not_MoeaKits_are_not_overwritten()
    {
        box.Write("mine/runs.csv", "precious");
        Run(Study, "--out", "mine").Refused("no manifest");
        Assert.That(box.Files("mine", "*").Values, Is.EqualTo(new[] { "precious" }));
    }

    [TestCase("{\"format\": 99}", "format 99")]
    [TestCase("{\"format\": ", "damaged")]
    [TestCase("[]", "damaged")]
    public void A_manifest_that_cannot_be_read_is_refused(string manifest, string expected)
    {
        box.Write("out/manifest.json", manifest);
        Run(Study, "--out", "out").Refused("manifest.json", expected);
    }

    [Test]
    public void A_label_stays_text()
    {
        Outcome outcome = Run(Study.Replace("[nsga2]", "[{name: nsga2, label: '=../[red]a|b'}]"), "--out", "out")
            .Succeeded();
        Assert.That(outcome.Out, Does.Contain("=../[red]a|b"));
        Assert.That(box.Rows("out/runs.csv")[1][1], Is.EqualTo("'=../[red]a|b"));
        Assert.That(box.Read("out/summary.md"), Does.Contain(@"=../\[red\]a\|b"));
        Assert.That(box.PathOf("out/runs/zdt1/=..%2F[red]a%7Cb/1/front.csv"), Does.Exist);
    }

    [TestCase("dtlz2-3d", "dtlz2-3d")]
    [TestCase("..", "%2E%2E")]
    [TestCase("CON", "%43ON")]
    [TestCase("nul.txt", "%6Eul.txt")]
    [TestCase("console", "console")]
    [TestCase("a\\b%", "a%5Cb%25")]
    public void A_label_becomes_one_safe_folder_name(string label, string expected) =>
        Assert.That(FolderName.Of(label), Is.EqualTo(expected));

    private Outcome Run(string study, params string[] flags)
    {
        box.Write("study.yaml", study);
        return box.Run(["run", "study.yaml", .. flags]);
    }
}
