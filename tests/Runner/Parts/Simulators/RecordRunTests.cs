using System.Diagnostics;
using System.Text.Json.Nodes;

namespace MoeaKit.Runner.Tests;

/// <summary>What a results folder records of a simulator's run: retries, known results and time.</summary>
public sealed class RecordRunTests : IDisposable
{
    private const string Run = "out/runs/model/nsga2/1";

    // It crashes the first time that it sees a design with x under 0.2, and answers nan above 0.8.
    internal const string FlakyModel = """
        import os, sys
        for line in sys.stdin:
            with open("asked", "a") as asked: asked.write(line)
            x = float(line)
            if x < 0.2 and open("asked").readlines().count(line) == 1: os._exit(3)
            print(x, "nan" if x > 0.8 else 1 - x, flush=True)
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    internal static string Study(string keys) =>
        $$"""
            evaluations: 30
            population: 10
            algorithms: nsga2
            problems: {name: model, command: [python3, -S, model.py], variables: [{name: x, min: 0, max: 1}], objectives: [f, g], {{keys}}}
            """;

    /// <summary>For a run of <see cref="FlakyModel"/> with one retry, and the known design 0.5.</summary>
    internal static void AssertOnlyCrashesWereRetried(Sandbox box)
    {
        string[][] journal = box.Rows($"{Run}/evaluations.csv")[1..];
        double[] designs = [.. journal.Select(row => Sandbox.Number(row[3]))];
        double[] crashed = [.. designs.Where(x => x < 0.2)];
        Assert.That(designs, Has.Length.EqualTo(30).And.Unique.And.No.Member(0.5));
        Assert.That(crashed, Is.Not.Empty);
        Assert.That(Processes.Lines(box, "asked").Select(Sandbox.Number), Is.EquivalentTo(designs.Concat(crashed)));
        Assert.That(journal.Count(row => row[1] == ""), Is.Positive.And.EqualTo(designs.Count(x => x > 0.8)));
        Assert.That(box.Read($"{Run}/front.csv"), Does.Contain("\n0.5,0.25,0.5\n"));
    }

    [Test]
    public void A_crash_is_retried_and_neither_a_nan_nor_a_known_design_is_evaluated_again()
    {
        box.Write("model.py", FlakyModel);
        box.Write("known.csv", "x,f,g\n0.5,0.5,0.25\n");
        box.Write("study.yaml", Study("retries: 1, known: known.csv, start: [[0.1], [0.5], [0.9]]"));

        Outcome outcome = box.Run("run", "study.yaml", "--out", "out", "--jobs", "2").Succeeded();

        Assert.That(outcome.Error, Does.Contain("is tried again"));
        AssertOnlyCrashesWereRetried(box);
    }

    [Test]
    public void Seconds_cover_each_evaluation_and_all_sittings_and_the_designs_out_are_listed()
    {
        box.Write(
            "model.py",
            """
            import os, sys, time
            for count, line in enumerate(sys.stdin):
                if os.path.exists("slow"):
                    if count == 2: open("holding", "w").close()
                    time.sleep(1 if count < 2 else 200)
                print(float(line), 1 - float(line), flush=True)
            """
        );
        box.Write("slow", "");
        box.Write("study.yaml", Study("retries: 0"));
        Process killed = box.Start("run", "study.yaml", "--out", "out", "--jobs", "1");
        Sandbox.WaitUntil(() => File.Exists(box.PathOf("holding")));
        killed.Kill();
        killed.WaitForExit();
        Assert.That(box.Rows($"{Run}/pending.csv").Select(row => row[0]), Does.Contain("3").And.Contain("10"));
        File.Delete(box.PathOf("slow"));

        box.Write("study.yaml", Study("stop: {seconds: 1.5}"));
        box.Run("run", "study.yaml", "--out", "out").Succeeded();
        Assert.That(
            box.Rows($"{Run}/evaluations.csv"),
            Has.Length.EqualTo(1 + 2),
            "The first sitting used up the time."
        );

        box.Write("study.yaml", Study("retries: 0"));
        box.Run("run", "study.yaml", "--out", "out").Succeeded();
        string[][] journal = box.Rows($"{Run}/evaluations.csv");
        Assert.That(journal[0][^1], Is.EqualTo("seconds"));
        Assert.That(journal[1..3].Select(row => Sandbox.Number(row[^1])), Is.All.AtLeast(1));
        Assert.That((double)JsonNode.Parse(box.Read($"{Run}/run.json"))["seconds"], Is.AtLeast(2));
        Assert.That(box.PathOf($"{Run}/pending.csv"), Does.Not.Exist);
    }
}
