using System.Diagnostics;

namespace MoeaKit.Runner.Tests;

public sealed class CommandRunTests : IDisposable
{
    private const string Front = "runs/model/nsga2/1/front.csv";
    private const string Journal = "runs/model/nsga2/1/evaluations.csv";

    /// <summary>
    /// It notes each request. While the file "hold" exists it hangs at its ninth, so that a run cannot end before a
    /// test stops it.
    /// </summary>
    private const string Model = """
        import os, sys, time
        with open("ids", "a") as ids: print(os.getpid(), file=ids)
        for count, line in enumerate(sys.stdin):
            with open("asked", "a") as asked: asked.write(line)
            if os.path.exists("hold"): time.sleep(200 if count == 8 else 0.003)
            x, n, metal = line.split()
            x, n = float(x), int(n)
            print(x + n / 10, (1 - x) ** 2 + (metal == "steel") + 1 / n if n != 3 else "nan", x * n, flush=True)
        """;

    private readonly Sandbox sandbox = new();

    public CommandRunTests()
    {
        sandbox.Write("model.py", Model);
        sandbox.Write(
            "study.yaml",
            """
            evaluations: 400
            population: 20
            algorithms: [nsga2]
            problems:
              - name: model
                command: [python3, -S, model.py]
                variables: [{name: x, min: 0, max: 1}, {name: n, type: integer, min: 1, max: 8}, {name: metal, values: [steel, tin]}]
                objectives: [f, g]
                constraints: [{name: load, max: 5}]
            """
        );
    }

    private int Asked => Processes.Lines(sandbox, "asked").Length;

    public void Dispose() => sandbox.Dispose();

    [Test]
    public void Results_depend_on_neither_the_jobs_nor_the_locale()
    {
        sandbox.Run("run", "study.yaml", "--out", "one", "--jobs", "1").Succeeded();
        Assert.That(Processes.Lines(sandbox, "ids"), Has.Length.EqualTo(1));
        sandbox.Environment["LC_ALL"] = "de_DE.UTF-8";
        sandbox.Run("run", "study.yaml", "--out", "four", "--jobs", "4").Succeeded();
        Assert.That(Processes.Lines(sandbox, "ids"), Has.Length.InRange(3, 5));
        Assert.That(sandbox.Rows($"one/{Front}"), Has.Length.GreaterThan(5));
        Assert.That(sandbox.Read($"four/{Front}"), Is.EqualTo(sandbox.Read($"one/{Front}")));
    }

    [Test]
    public void Twenty_kills_repeat_only_what_was_in_flight_and_leave_the_same_front([Values] bool isAsynchronous)
    {
        if (isAsynchronous)
            sandbox.Write("study.yaml", "asynchronous: true\n" + sandbox.Read("study.yaml"));
        string[] command = ["run", "study.yaml", "--out", "broken", "--jobs", "2"];
        var random = new Random(5);
        sandbox.Write("hold", "");
        int lost = 0;
        for (int kill = 0; kill < 20; kill++)
        {
            int target = Asked + random.Next(1, 10);
            Process run = sandbox.Start(command);
            // Some kills land while it starts up, opens the folder or replays.
            if (kill % 5 == 4)
                Thread.Sleep(random.Next(400));
            else
                Sandbox.WaitUntil(() => Asked >= target);
            Thread.Sleep(random.Next(8));
            run.Kill();
            run.WaitForExit();
            Processes.AllEnd(sandbox);

            int lostNow = Asked - (Processes.Lines(sandbox, $"broken/{Journal}").Length - 1);
            Assert.That(lostNow - lost, Is.InRange(0, 2), "Only the two jobs' evaluations may be lost.");
            lost = lostNow;
        }
        File.Delete(sandbox.PathOf("hold"));
        sandbox.Run(command).Succeeded();
        Assert.That(Asked, Is.EqualTo(400 + lost));
        Assert.That(
            sandbox.Rows($"broken/{Journal}").Skip(1).Select(row => row[0]).ToList(),
            Has.Count.EqualTo(400).And.Unique
        );
        Assert.That(Processes.Lines(sandbox, "asked").Distinct().Count(), Is.EqualTo(400));
        if (isAsynchronous)
            return;

        sandbox.Run("run", "study.yaml", "--out", "whole").Succeeded();
        Assert.That(sandbox.Read($"broken/{Front}"), Is.EqualTo(sandbox.Read($"whole/{Front}")));
    }

    [TestCase("KILL")]
    [TestCase("TERM")]
    [TestCase("")]
    public void No_child_or_grandchild_outlives_the_run(string signal)
    {
        sandbox.Write("model.py", Processes.WithGrandchild + Model);
        if (signal.Length > 0)
            sandbox.Write("hold", "");
        Process run = sandbox.Start("run", "study.yaml", "--jobs", "1");
        Sandbox.WaitUntil(() => Asked >= 9);
        if (signal.Length > 0)
            Sandbox.Signal(run, signal);
        Assert.That(
            Sandbox.Finish(run).Status,
            Is.EqualTo(
                signal switch
                {
                    "KILL" => 137,
                    "TERM" => 130,
                    _ => 0,
                }
            )
        );
        Processes.AllEnd(sandbox);
    }

    [Test]
    public void An_interrupt_that_reaches_the_child_first_is_not_journalled_as_a_failure()
    {
        sandbox.Write("hold", "");
        Process run = sandbox.Start("run", "study.yaml", "--out", "out", "--jobs", "1");
        Sandbox.WaitUntil(() => Asked == 9);
        using var child = Process.GetProcessById((int)Sandbox.Number(Processes.Lines(sandbox, "ids")[0]));
        Sandbox.Signal(child, "TERM");
        Thread.Sleep(200);
        Sandbox.Signal(run, "TERM");
        Assert.That(Sandbox.Finish(run).Status, Is.EqualTo(130));
        Assert.That(Processes.Lines(sandbox, $"out/{Journal}"), Has.Length.EqualTo(1 + 8));
    }
}
