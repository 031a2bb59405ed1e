using System.Diagnostics;
using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

public sealed class EvaluateAndListTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void List_has_one_heading_for_the_operators() =>
        Assert.That(
            box.Run("list", "operators").Succeeded().Out,
            Does.Contain("size: 2").And.Contain("sbx").And.Contain("polynomial").And.Not.Contain("nsga2")
        );

    [TestCase("zdt3", "2", "10")]
    [TestCase("DTLZ7", "3", "10")]
    [TestCase("wfg8", "3", "6")]
    public void Evaluate_matches_outside_data(string problem, string objectives, string variables)
    {
        string path = Repository.OutsideData($"problems/{problem.ToLowerInvariant()}.x");
        double[] expected = new Outcome(0, File.ReadAllText(Path.ChangeExtension(path, "f")), "").Numbers;
        Outcome outcome = box.Pipe(
                File.ReadAllText(path),
                "evaluate",
                problem,
                "--objectives",
                objectives,
                "--variables",
                variables
            )
            .Succeeded();
        Assert.That(outcome.Numbers, Is.EqualTo(expected).Within(1e-9));
    }

    [Test]
    public void Evaluate_answers_a_line_before_its_input_ends()
    {
        Process process = box.Start("evaluate", "zdt1", "--variables", "2");
        process.StandardInput.WriteLine("0.25 0");
        Assert.That(
            process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)).Result,
            Is.EqualTo("0.25 0.5")
        );
        Sandbox.Finish(process).Succeeded();
    }

    [TestCase("0.5\n", "2 variables")]
    [TestCase("0.5 1.5\n", "from 0 to 1")]
    [TestCase("0.5 half\n", "'half'")]
    public void Evaluate_refuses_an_invalid_design(string input, string expected) =>
        box.Pipe(input, "evaluate", "zdt1", "--variables", "2").Refused("standard input:1", expected);

    [Test]
    public void Evaluate_refuses_a_size_that_the_problem_cannot_have() =>
        box.Run("evaluate", "zdt1", "--objectives", "3").Refused("always has 2 objectives");

    [Test]
    public void List_shows_names_with_their_settings() =>
        Assert.That(
            box.Run("list").Succeeded().Out,
            Does.Contain("sms-emoa").And.Contain("dtlz7").And.Contain("population: 100").And.Contain("iwfg")
        );

    [Test]
    public void List_explains_one_name() =>
        Assert.That(box.Run("list", "NSGA-II").Succeeded().Out, Does.StartWith("nsga2").And.Contain("from 2 to"));

    [Test]
    public void Every_command_has_an_example_in_its_help()
    {
        string commands = box.Run("--help").Succeeded().Out.Split("Commands:")[1];
        string[] names =
        [
            .. Regex.Matches(commands, @"^  ([a-z-]+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value),
        ];
        Assert.That(names, Does.Contain("run"));
        foreach (string name in names)
            Assert.That(box.Run(name, "--help").Succeeded().Out, Does.Match($"Example: .*moeakit {name}"));
    }
}
