using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Tests;

public sealed class NewAndPickTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [TestCase("csharp", "beam/Model.cs")]
    [TestCase("python", "beam/experiment.yaml")]
    public void Following_the_getting_started_page_gives_a_design_in_the_users_names_and_units(
        string language,
        string edited
    )
    {
        string[][] commands =
        [
            .. File.ReadLines(Repository.PathOf("docs/getting-started.md"))
                .Where(line => line.StartsWith("moeakit ", StringComparison.Ordinal))
                .Select(line => line.Replace("\"", "").Split(' ')[1..]),
        ];
        string advice = sandbox.Run([.. commands[0], "--language", language]).Succeeded().Out;
        Assert.That(
            advice.Replace('\\', '/'),
            Does.Contain(string.Join(' ', commands[1])).And.Contain(string.Join(' ', commands[2]))
        );
        sandbox.Write(edited, sandbox.Read(edited).Replace("250", "100"));
        sandbox.Run(commands[1]).Succeeded();

        Dictionary<string, string>[] designs = [.. commands[2..].Select(command => Design(sandbox.Run(command)))];
        foreach (Dictionary<string, string> design in designs)
        {
            Assert.That(design.Keys, Is.EqualTo(new[] { "mass", "stiffness", "stress", "height", "plates", "metal" }));
            double litres = Sandbox.Number(design["height"]) * Sandbox.Number(design["plates"]) * 5 / 1000;
            Assert.That(
                Sandbox.Number(design["mass"]),
                Is.EqualTo(litres * (design["metal"] == "steel" ? 7.85 : 2.7)).Within(1e-9)
            );
        }
        double[][] front =
        [
            .. sandbox
                .Rows("results/beam/fronts/beam.csv")[1..]
                .Select(row => row[..3].Select(Sandbox.Number).ToArray()),
        ];
        Assert.That(front.Max(row => row[2]), Is.AtMost(100));
        Assert.That(
            Sandbox.Number(designs[1]["stiffness"]),
            Is.EqualTo(front.Where(row => row[0] <= 3).Max(row => row[1]))
        );
        Assert.That(designs[2]["metal"], Is.EqualTo("steel"));
        Assert.That(
            sandbox.Run("pick", "results/beam/runs/beam/auto/1/front.csv").Succeeded().Out,
            Does.Match(@"stiffness .*\(maximised\)")
        );
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_name_stays_text_in_the_experiment_and_in_the_printed_commands()
    {
        const string Name = "it's \"$NAME\": #1, {é} \\ $(x)";
        string advice = sandbox.Run("new", Name, "--language", "Python").Succeeded().Out;
        sandbox.Write(
            $"{Name}/experiment.yaml",
            sandbox.Read($"{Name}/experiment.yaml").Replace("evaluations: 60", "evaluations: 20")
        );
        string commands = string.Join(
            '\n',
            advice.Split('\n').Where(line => line.StartsWith("  moeakit", StringComparison.Ordinal))
        );
        sandbox.Launcher = ["sh", "-ec", $"moeakit() {{ dotnet \"$dll\" \"$@\"; }}; dll=$1\n{commands}"];
        Assert.That(sandbox.Run().Succeeded().Out, Does.Contain(Name).And.Contain("(maximised)"));
    }

    [Test]
    public void New_never_overwrites_and_writes_nothing_when_refused()
    {
        sandbox.Write("beam/Model.cs", "mine");
        sandbox.Run("new", "beam").Refused("Model.cs", "already exists");
        sandbox.Run("new", "beam/Model.cs").Refused("cannot be made");
        sandbox.Run("new", "other", "--language", "pyton").Refused("Did you mean 'python'?");
        sandbox.Run("new", "").Refused("blank");
        Assert.That(sandbox.Files(".", "*").Values, Is.EqualTo(new[] { "mine" }));
    }

    [Test]
    public void A_front_from_elsewhere_is_picked_by_its_flags()
    {
        sandbox.Write("front.csv", "metal,cost,life\ntin,1,1\nzinc,2,9\ngold,10,10\n");
        Outcome knee = sandbox.Run("pick", "front.csv", "--columns", "cost,life", "--maximize", "life").Succeeded();
        Assert.That(knee.Out, Is.EqualTo("metal  zinc\ncost   2  (minimised)\nlife   9  (maximised)\n"));
        Assert.That(knee.Error, Does.StartWith("front.csv:3: of 3 trade-offs, the knee"));
        Assert.That(sandbox.Run("pick", "front.csv").Succeeded().Error, Does.Contain("left out 'metal'"));
        Assert.That(
            sandbox.Pipe("0 9\n2 2\n9 0\n", "pick", "-", "--limit", "1>1", "--limit", "2>1").Succeeded().Out,
            Does.StartWith("column 1  2")
        );
        sandbox.Pipe("", "pick", "-").Refused("no points");
    }

    private static Dictionary<string, string> Design(Outcome outcome) =>
        Regex
            .Matches(outcome.Succeeded().Out, @"^(\S+) +(\S+)", RegexOptions.Multiline)
            .ToDictionary(line => line.Groups[1].Value, line => line.Groups[2].Value);
}
