using System.Diagnostics;
using System.Text.Json.Nodes;

namespace MoeaKit.Runner.Tests;

/// <summary>Whole runs of a solver that reads and writes files.</summary>
[Platform(Exclude = "Win")]
public sealed class FolderRunTests : IDisposable
{
    private const string Run = "out/runs/model/nsga2/1";

    private const string Study = """
        evaluations: 20
        population: 10
        algorithms: [nsga2]
        problems:
          - name: model
            command: [sh, solver.sh]
            folder: {templates: [solver.sh], results: out.txt, keep: failed}
            variables: [{name: x, type: integer, min: 0, max: 999}, {name: y, type: integer, min: 0, max: 999}]
            objectives: [f, g]
        """;

    private readonly Sandbox box = new();

    public FolderRunTests()
    {
        box.Environment["BOX"] = box.Root;
        box.Environment["TMPDIR"] = Directory.CreateDirectory(box.PathOf("tmp")).FullName;
        WriteSolver("[ $(({{x}} % 4)) != 0 ] || exit 1");
    }

    private int Asked => Processes.Lines(box, "ids").Length;

    public void Dispose() => box.Dispose();

    [TestCase("failed")]
    [TestCase("none")]
    public void The_folders_that_stay_are_those_asked_for(string keep)
    {
        box.Write("study.yaml", Study.Replace("failed", keep));
        box.Run("run", "study.yaml", "--out", "out", "--jobs", "3").Succeeded();
        string[][] journal = box.Rows($"{Run}/evaluations.csv")[1..];
        string[] failed = [.. journal.Where(row => row[1] == "").Select(row => row[0])];
        Assert.That(failed, Has.Length.InRange(1, 19));
        Assert.That(KeptIn(Run), Is.EquivalentTo(keep == "failed" ? failed : []));
    }

    [Test]
    public void The_front_of_several_runs_leads_to_its_folders_after_merging_too()
    {
        box.Write("study.yaml", "runs: 2\n" + Study.Replace("failed", "front"));
        box.Run("run", "study.yaml", "--out", "out", "--jobs", "4").Succeeded();
        AssertFrontLeadsToItsFolders("out");
        AssertOnlyTheFrontIsKept();
        box.Run("report", "out", "--out", "merged").Succeeded();
        AssertFrontLeadsToItsFolders("merged");
    }

    [Test]
    public void A_crash_is_tried_again_in_a_fresh_folder_and_a_verdict_is_not()
    {
        WriteSolver(
            """
            [ $(({{evaluation}} % 5)) != 0 ] || { echo f = nan > out.txt; exit; }
            [ ! -e out.txt ] || exit 2
            mkdir "$BOX/tried-{{evaluation}}" 2> /dev/null && echo f = -1 g = -1 > out.txt && exit 1
            """
        );
        box.Write("study.yaml", Study + "\n    retries: 1\n    asynchronous: true");
        box.Run("run", "study.yaml", "--out", "out", "--jobs", "3").Succeeded();
        Assert.That(Asked, Is.EqualTo(4 + 2 * 16));
        Assert.That(KeptIn(Run), Is.EquivalentTo(new[] { "5", "10", "15", "20" }));
        Assert.That(box.Rows($"{Run}/evaluations.csv").Select(row => row[1]), Has.None.EqualTo("-1"));
    }

    [Test]
    public void Twenty_kills_repeat_only_what_was_in_flight_and_leave_the_same_front_with_its_folders()
    {
        // While "limit" holds a number, the solver hangs once it has been started so often. So no run ends before its
        // kill.
        WriteSolver("""[ ! -e "$BOX/limit" ] || [ $(wc -l < "$BOX/ids") -lt $(cat "$BOX/limit") ] || exec sleep 200""");
        box.Write("study.yaml", Study.Replace("failed", "front").Replace("evaluations: 20", "evaluations: 150"));
        string[] command = ["run", "study.yaml", "--out", "out", "--jobs", "2"];
        var random = new Random(5);
        int lost = 0;
        for (int kill = 0; kill < 20; kill++)
        {
            int target = Asked + random.Next(1, 5);
            box.Write("limit", FormattableString.Invariant($"{target + 2}"));
            Process run = box.Start(command);
            // Some kills land while it starts up, opens the folder or replays.
            if (kill % 5 == 4)
                Thread.Sleep(random.Next(400));
            else
                Sandbox.WaitUntil(() => Asked >= target);
            run.Kill();
            run.WaitForExit();
            Processes.AllEnd(box);

            int lostNow = Asked - Math.Max(Processes.Lines(box, $"{Run}/evaluations.csv").Length - 1, 0);
            Assert.That(lostNow - lost, Is.InRange(0, 2), "Only the two jobs' evaluations may be lost.");
            lost = lostNow;
        }
        File.Delete(box.PathOf("limit"));
        box.Run(command).Succeeded();
        Assert.That(Asked, Is.EqualTo(150 + lost));
        AssertFrontLeadsToItsFolders("out");
        AssertOnlyTheFrontIsKept();
        box.Run("run", "study.yaml", "--out", "whole").Succeeded();
        Assert.That(box.Read("out/fronts/model.csv"), Is.EqualTo(box.Read("whole/fronts/model.csv")));
    }

    [Test]
    public void An_interrupt_ends_the_solver_and_leaves_neither_a_failure_nor_a_folder()
    {
        WriteSolver("""[ {{evaluation}} != 3 ] || { sleep 200 & echo $! >> "$BOX/ids"; wait; }""");
        box.Write("study.yaml", Study);
        Process run = box.Start("run", "study.yaml", "--out", "out", "--jobs", "1");
        Sandbox.WaitUntil(() => Asked == 4);
        Sandbox.Signal(run, "TERM");
        Assert.That(Sandbox.Finish(run).Status, Is.EqualTo(130));
        Processes.AllEnd(box);
        Assert.That(box.Rows($"{Run}/evaluations.csv"), Has.Length.EqualTo(1 + 2));
        Assert.That(KeptIn(Run), Is.Empty);
    }

    [Test]
    public void A_folder_that_cannot_be_made_stops_the_run_and_costs_no_evaluation()
    {
        WriteSolver("[ {{evaluation}} != 2 ] || touch ../3");
        box.Write("study.yaml", Study);
        Outcome outcome = box.Run("run", "study.yaml", "--out", "out", "--jobs", "1");
        Assert.That(
            (outcome.Status, outcome.Error.Contains("cannot be written")),
            Is.EqualTo((1, true)),
            outcome.Error
        );
        Assert.That(box.Rows($"{Run}/evaluations.csv"), Has.Length.EqualTo(1 + 2));
    }

    [Test]
    public void A_worker_sends_the_folders_that_are_kept_to_the_first_process()
    {
        box.Write("study.yaml", Study.Replace("failed", "all"));
        string address = FormattableString.Invariant($"127.0.0.1:{ClusterTests.FreePort()}");
        Process first = box.Start("run", "study.yaml", "--out", "out", "--listen", address, "--jobs", "0");
        Process worker = box.Start("worker", "study.yaml", "--join", address, "--jobs", "2");
        Task<Outcome> helped = Task.Run(() => Sandbox.Finish(worker));
        Assert.That(Sandbox.Finish(first).Succeeded().Error, Does.Contain($"{Run}/folders/"));
        helped.Result.Succeeded();
        Assert.That(KeptIn(Run), Has.Length.EqualTo(20));
        AssertFrontLeadsToItsFolders("out");
        Assert.That(Directory.GetDirectories(box.PathOf("tmp"), "moeakit-*"), Is.Empty);
    }

    private void WriteSolver(string first) =>
        box.Write(
            "solver.sh",
            $$$"""
            echo $$ >> "$BOX/ids"
            {{{first}}}
            echo "f = $(({{x}} + {{y}})) g = $((999 - {{x}} + {{y}}))" > out.txt
            """
        );

    private string[] KeptIn(string run)
    {
        var folders = new DirectoryInfo(box.PathOf($"{run}/folders"));
        return folders.Exists ? [.. folders.GetDirectories().Select(folder => folder.Name)] : [];
    }

    private void AssertFrontLeadsToItsFolders(string results)
    {
        string[][] front = box.Rows($"{results}/fronts/model.csv");
        Assert.That(front, Has.Length.GreaterThan(2));
        Assert.That(front[0], Is.EqualTo(new[] { "f", "g", "x", "y", "folder" }));
        foreach (string[] row in front[1..])
        {
            Assert.That(box.Read($"{results}/{row[4]}/out.txt"), Is.EqualTo($"f = {row[0]} g = {row[1]}\n"));
            Assert.That(
                JsonNode.Parse(box.Read($"{results}/{row[4]}/design.json"))["x"].ToJsonString(),
                Is.EqualTo(row[2])
            );
        }
    }

    private void AssertOnlyTheFrontIsKept()
    {
        (string Id, double F, double G)[] all =
        [
            .. box.Rows($"{Run}/evaluations.csv")[1..]
                .Where(row => row[1] != "")
                .Select(row => (row[0], Sandbox.Number(row[1]), Sandbox.Number(row[2]))),
        ];
        var best = all.Where(one => !all.Any(other => other.Id != one.Id && other.F <= one.F && other.G <= one.G));
        Assert.That(KeptIn(Run), Is.EquivalentTo(best.Select(one => one.Id)));
    }
}
