using System.Text.Json.Nodes;

namespace MoeaKit.Runner.Tests;

/// <summary>Folders that hold runs of SMS-Mix as version 0.1.0 had it.</summary>
public sealed class RevisionTests : IDisposable
{
    private const string FirstRun = "folder/runs/zdt1/sms-mix/1";
    private const string Note = "mixes two versions";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void A_table_says_so_only_once_it_mixes_the_two_versions()
    {
        Assert.That(Run(runs: 1), Does.Not.Contain(Note));
        ForgetRevisions();
        Assert.That(Run(runs: 1), Does.Not.Contain(Note));

        Assert.That(Run(runs: 3), Does.Contain(Note).And.Contain("made 1 run of sms-mix on zdt1. For"));
        Assert.That(box.Read("folder/report.html"), Does.Contain(Note));
    }

    [Test]
    public void A_lost_front_is_made_again_by_the_version_that_found_it()
    {
        Run(runs: 1);
        ForgetRevisions();
        File.Delete(box.PathOf($"{FirstRun}/front.csv"));

        Run(runs: 1);

        string released = File.ReadLines(Repository.PathOf("tests/Algorithms/Records/release-0.1/fronts.csv"))
            .Single(line => line.StartsWith("SmsMix,Zdt1,", StringComparison.Ordinal));
        IEnumerable<double> expected = released.Split(' ').Select(member => Sandbox.Number(member.Split(':')[1]));
        IEnumerable<double> found = box.Rows($"{FirstRun}/front.csv").Skip(1).Select(row => Sandbox.Number(row[0]));
        Assert.That(found, Is.EqualTo(expected).Within(1e-8));
    }

    /// <summary>What the command prints, with its lines joined, since notes are wrapped.</summary>
    private string Run(int runs)
    {
        box.Write(
            "study.yaml",
            $$"""
            seed: 7
            runs: {{runs}}
            evaluations: 60
            population: 6
            algorithms: [sms-mix, nsga2]
            problems: [{name: zdt1, variables: 3, reference: [1.1, 11]}]
            """
        );
        string printed = box.Run("run", "study.yaml", "--out", "folder", "--jobs", "1").Succeeded().Out;
        return string.Join(' ', printed.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Version 0.1.0 stored none.</summary>
    private void ForgetRevisions()
    {
        foreach (string path in Directory.GetFiles(box.PathOf("folder"), "run.json", SearchOption.AllDirectories))
        {
            JsonObject record = JsonNode.Parse(File.ReadAllText(path)).AsObject();
            Assert.That(record.Remove("revision"));
            File.WriteAllText(path, record.ToJsonString());
        }
    }
}
