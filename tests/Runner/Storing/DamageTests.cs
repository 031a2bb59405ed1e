using MoeaKit.Core;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Running;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Tests;

public sealed class DamageTests : IDisposable
{
    private const string Run = "out/runs/beam/nsga2/1";

    private readonly Study study = new();

    public enum Harm
    {
        CutInMidLine,
        CutAtLineEnd,
        Emptied,
        Deleted,
    }

    private Sandbox Box => study.Box;

    public void Dispose() => study.Dispose();

    internal static void Do(Harm harm, string path)
    {
        string text = File.Exists(path) ? File.ReadAllText(path) : "";
        int lastLine = text.TrimEnd('\n').LastIndexOf('\n') + 1;
        if (harm == Harm.Deleted)
            File.Delete(path);
        else if (harm == Harm.Emptied)
            File.WriteAllText(path, "");
        else if (harm == Harm.CutAtLineEnd)
            File.WriteAllText(path, text[..lastLine]);
        else
            File.WriteAllText(path, text[..Math.Max(0, text.Length - 3)]);
    }

    /// <summary>
    /// To save processes, many files are harmed at a time, but never two that could stand in for each other. A
    /// problem's runs have the same names of files, and each run loses another.
    /// </summary>
    [Test]
    public void Every_file_but_a_journal_is_made_again_and_nothing_is_evaluated()
    {
        Box.Write("known.csv", "mass,stiffness,stress,width,ribs,metal\n1,2,3,10,8,steel\n");
        Box.Write(
            "study.yaml",
            """
            runs: 6
            evaluations: 25
            population: 10
            indicators: hv
            algorithms: nsga2
            problems:
              - {source: Beam.dll, known: known.csv, breaks-above: 45}
              - {source: Beam.dll, label: infeasible, limit: 10}
              - {source: Beam.dll, label: asynchronous, asynchronous: true}
              - {name: kursawe}
            """
        );
        string tables = study.Run("--out", "out", "--jobs", "3").Succeeded().Out;
        SortedDictionary<string, string> before = Findings();
        ILookup<string, string> byFolder = Box.Files("out", "*")
            .Keys.Where(path => Path.GetFileName(path) != "evaluations.csv")
            .ToLookup(Path.GetDirectoryName);

        foreach (Harm harm in Enum.GetValues<Harm>())
            HarmAndRunAgain(harm, [.. byFolder.SelectMany(ShareOf)]);
        HarmAndRunAgain(Harm.CutInMidLine, [".manifest.json.spare"]);

        void HarmAndRunAgain(Harm harm, string[] paths)
        {
            foreach (string path in paths)
                Do(harm, Box.PathOf($"out/{path}"));
            Outcome again = study.Run("--out", "out").Succeeded();
            Assert.That((Study.CallsIn(again), again.Out), Is.EqualTo((0, tables)), again.Error);
            Assert.That(Findings(), Is.EqualTo(before));
            foreach (string path in paths.Where(IsNoted))
                Assert.That(again.Error, Does.Contain(path));
        }
    }

    [Test]
    public void A_run_whose_time_ran_out_keeps_its_front_and_does_not_go_on()
    {
        Box.Environment["SLOW_AFTER"] = "25";
        Box.Write(
            "study.yaml",
            "runs: 2\nevaluations: 1e9\npopulation: 20\nstop: {seconds: 0.2}\nindicators: hv\n"
                + "algorithms: nsga2\nproblems: [{source: Beam.dll}, kursawe]"
        );
        study.Run("--out", "out").Succeeded();
        SortedDictionary<string, string> before = Findings();
        foreach (string problem in (string[])["beam", "kursawe"])
        {
            Do(Harm.CutAtLineEnd, Box.PathOf($"out/runs/{problem}/nsga2/1/front.csv"));
            Do(Harm.Deleted, Box.PathOf($"out/runs/{problem}/nsga2/2/run.json"));
        }

        Assert.That(Study.CallsIn(study.Run("--out", "out").Succeeded()), Is.Zero);
        Assert.That(Findings(), Is.EqualTo(before));
    }

    [Test]
    public void A_lost_manifest_still_guards_against_other_settings_and_a_cut_front_is_not_reported()
    {
        study.With(evaluations: 40).Run("--out", "out").Succeeded();
        Do(Harm.CutAtLineEnd, Box.PathOf($"{Run}/front.csv"));
        Box.Run("report", "out").Refused("front.csv", "cut short", "repeats no evaluation");

        File.Delete(Box.PathOf("out/manifest.json"));
        study.With(evaluations: 40, keys: "limit: 200").Run("--out", "out").Refused("'constraints' was");
    }

    [Test]
    public void A_cut_journal_is_noticed_and_a_folder_without_locks_says_so()
    {
        study.With(evaluations: 40).Run("--out", "out").Succeeded();
        Do(Harm.CutAtLineEnd, Box.PathOf($"{Run}/evaluations.csv"));
        Box.Environment["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "1";
        Outcome outcome = study.Run("--out", "out").Succeeded();
        Assert.That(outcome.Error, Does.Contain("only 39 of the run's 40"));
        Assert.That(outcome.Error.Contains("cannot be locked"), Is.EqualTo(!OperatingSystem.IsWindows()));
    }

    [Test]
    public void A_plug_in_that_says_it_is_cheap_keeps_no_journal()
    {
        Box.Write(
            "Own.cs",
            """
            using MoeaKit.Core;
            class Own() : Problem([Variable.Real("x", 0, 1)], [Objective.Minimize("f")])
            {
                public override bool IsCheap => true;
                public override void Evaluate(ReadOnlySpan<double> x, Span<double> f, Span<double> c) => f[0] = x[0];
            }
            """
        );
        Box.Write("study.yaml", "evaluations: 10\nalgorithms: nsga2\nproblems: {source: Own.cs}");
        study.Run("--out", "out").Succeeded();
        Assert.That(Box.Files("out", "evaluations.csv"), Is.Empty);
        StoredFolder stored = StoredFolder.Open(Box.PathOf("out"), Parts.Catalog.BuiltIn());
        Assert.That(stored.Experiment.Problems[0].IsJournalled, Is.False);
    }

    [Test]
    public void A_combined_front_past_its_limit_keeps_its_ends_and_says_so()
    {
        Experiment experiment = ExperimentReaderTests.Read("algorithms: nsga2\nproblems: {name: zdt1, variables: 2}");
        ProblemEntry entry = experiment.Problems[0];
        List<string> notes = [];
        var folder = new ResultsFolder(Box.Root);
        var front = new CombinedFront(experiment, entry, folder) { MaxSize = 100, Note = notes.Add };
        foreach (int i in Enumerable.Range(0, 25_001))
            front.Add([new Candidate(entry.Problem, i, [i / 25_000.0, 0]).Evaluate()]);

        Assert.That(front.Write(), Is.InRange(90, 100));
        string[][] rows = Box.Rows("fronts/zdt1.csv");
        Assert.That((rows[1][0], rows[^1][0]), Is.EqualTo(("0", "1")));
        Assert.That(notes.Single(), Does.Contain("over 100 trade-offs"));
    }

    [Test]
    public void A_full_log_goes_on_in_another_file()
    {
        using (FileStream full = File.Create(Box.PathOf("moeakit.log")))
            full.SetLength(RunLog.MaxFileBytes);
        using (var log = RunLog.Open(new ResultsFolder(Box.Root), terminal: null))
            log.Information("still heard");
        Assert.That(Box.Read("moeakit_001.log"), Does.Contain("still heard"));
    }

    private static IEnumerable<string> ShareOf(IGrouping<string, string> folder)
    {
        if (!int.TryParse(Path.GetFileName(folder.Key), out int run))
            return folder.Except([".manifest.json.spare"]);
        Assert.That(folder.Count(), Is.AtMost(6), "there are more files than runs to share them");
        return folder.Skip(run - 1).Take(1);
    }

    private static bool IsNoted(string path) =>
        Path.GetFileName(path)
            is "manifest.json"
                or "run.json"
                or "front.csv"
                or "history.csv"
                or "least-violating.csv";

    private SortedDictionary<string, string> Findings()
    {
        SortedDictionary<string, string> files = Box.Files("out", "*");
        string[] others = [.. files.Keys.Where(path => Path.GetExtension(path) is ".log" or ".txt" or ".spare")];
        foreach (string path in others)
            files.Remove(path);
        return files;
    }
}
