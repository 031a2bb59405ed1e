using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Sandbox box = new();

    public CheckCommandTests() => box.Environment["TMPDIR"] = Directory.CreateDirectory(box.PathOf("tmp")).FullName;

    public void Dispose() => box.Dispose();

    [Test]
    public void It_shows_what_was_sent_what_came_back_and_the_time_and_stores_nothing()
    {
        box.Run("new", "beam", "--language", "files").Succeeded();
        string shown = box.Run("check", "beam/experiment.yaml", "--jobs", "4").Succeeded().Out;
        Assert.That(
            shown,
            Does.Contain("beam.in:5: height  60").And.Contain("60 evaluations would take").And.Contain("With 4 jobs")
        );

        double plates = ValueIn(shown, "plates");
        double density = shown.Contains("metal = steel") ? 7.85 : 2.7;
        Assert.That(ValueIn(shown, "mass"), Is.EqualTo(60 * 5 * plates * density / 1000).Within(1e-9));
        Assert.That(ValueIn(shown, "stress"), Is.EqualTo(6e6 / (5 * plates * 60 * 60)).Within(1e-9));
        Assert.That(box.PathOf("results"), Does.Not.Exist);
        Assert.That(Directory.GetDirectories(box.PathOf("tmp")), Is.Empty);
    }

    [Test]
    public void A_failure_gives_status_1_and_a_folder_to_look_in()
    {
        box.Run("new", "beam", "--language", "files").Succeeded();
        box.Write("beam/solver.py", box.Read("beam/solver.py").Replace("mass =", "weight ="));
        Outcome outcome = box.Run("check", "beam/experiment.yaml");
        Assert.That(outcome.Status, Is.EqualTo(1));
        string folder = Regex.Match(outcome.Out, "'mass' is not in 'beam.out'.* kept in '(.*)'").Groups[1].Value;
        Assert.That(File.ReadAllText(Path.Combine(folder, "beam.out")), Does.StartWith("weight ="));
    }

    [Test]
    public void A_print_in_the_Python_starters_model_spoils_no_reply()
    {
        box.Run("new", "beam", "--language", "python").Succeeded();
        const string Chatter = "print(1, 2, 3); os.system('echo from a library'); width = 5";
        box.Write("beam/model.py", box.Read("beam/model.py").Replace("width = 5", Chatter));
        Outcome outcome = box.Run("check", "beam/experiment.yaml").Succeeded();
        Assert.That(outcome.Out, Does.Match(@"Sent +60 \d \w+\n"));
        Assert.That(
            ValueIn(outcome.Out, "stress"),
            Is.EqualTo(6e6 / (5 * ValueIn(outcome.Out, "plates") * 60 * 60)).Within(1e-9)
        );
        Assert.That(outcome.Error, Does.Contain("1 2 3").And.Contain("from a library"));
    }

    [Test]
    public void Benchmarks_are_only_validated()
    {
        box.Write("study.yaml", "runs: 3\nalgorithms: [nsga2]\nproblems: [zdt1]");
        Assert.That(
            box.Run("check", "study.yaml").Succeeded().Out,
            Is.EqualTo("study.yaml is valid: 1 problem, 3 runs.\n")
        );
        box.Write("study.yaml", "algorithms: [nsga2]\nproblems: [zdt9]");
        box.Run("check", "study.yaml").Refused("study.yaml:2: unknown problem");
    }

    [Test]
    public void Trials_that_people_run_are_not_tried()
    {
        box.Write("lab.yaml", "problems: {name: a, known: a.csv, variables: {name: x, min: 0, max: 1}, objectives: f}");
        box.Write("a.csv", "x,f\n0.5,1\n");
        Assert.That(box.Run("check", "lab.yaml").Succeeded().Out, Does.Contain("moeakit suggest"));
    }

    private static double ValueIn(string text, string name) =>
        Sandbox.Number(Regex.Match(text, $@"\b{name} = ([^\s,]+)").Groups[1].Value);
}
