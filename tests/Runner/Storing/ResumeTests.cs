namespace MoeaKit.Runner.Tests;

public sealed class ResumeTests : IDisposable
{
    private static readonly Lazy<string[]> Unbroken = new(() =>
    {
        using var study = new Study();
        study.With().Run("--jobs", "1").Succeeded();
        return study.Findings();
    });

    private readonly Study study = new Study().With();

    private string Journal => study.Box.PathOf(Study.RunFile("evaluations.csv"));

    public void Dispose() => study.Dispose();

    [Test]
    public void An_interrupted_run_gives_its_best_so_far_and_resumes_to_the_unbroken_front()
    {
        Assert.That(study.Interrupt("TERM").Status, Is.EqualTo(130));
        Assert.That(study.Box.Rows("results/study/fronts/beam.csv"), Has.Length.GreaterThan(2));
        FinishesAsIfUnbroken("--jobs", "5");
    }

    [Test]
    public void A_killed_run_drops_a_torn_line_and_resumes_to_the_unbroken_front()
    {
        study.Interrupt("KILL");
        File.WriteAllBytes(Journal, File.ReadAllBytes(Journal)[..^9]);
        FinishesAsIfUnbroken();
    }

    [Test]
    public void A_larger_budget_continues_a_run_that_ended_in_mid_step_and_a_smaller_is_refused()
    {
        study.With(evaluations: 130).Run().Succeeded();
        study.With(evaluations: 300);
        FinishesAsIfUnbroken();
        study.With(evaluations: 200).Run("--out", "results/study").Refused("'evaluations' was 300 and is now 200");
    }

    [Test]
    public void A_replay_that_diverges_says_so_and_goes_on_from_the_best()
    {
        study.With(evaluations: 100).Run().Succeeded();
        string[][] rows = study.Box.Rows(Study.RunFile("evaluations.csv"));
        rows[50][4] = "12.5";
        File.WriteAllLines(Journal, rows.Select(row => string.Join(',', row)));
        double lightest = study.Box.Rows(Study.RunFile("front.csv")).Skip(1).Min(row => Sandbox.Number(row[0]));

        Outcome outcome = study.With(evaluations: 120).Run().Succeeded();
        Assert.That(outcome.Error, Does.Contain("diverged"));
        Assert.That((Study.CallsIn(outcome), study.Journalled()), Is.EqualTo((20, 120)));
        Assert.That(
            study.Box.Rows(Study.RunFile("front.csv")).Skip(1).Min(row => Sandbox.Number(row[0])),
            Is.AtMost(lightest)
        );
    }

    [Test]
    public void A_changed_model_with_an_unfinished_journal_is_refused_until_the_change_is_accepted()
    {
        study.Interrupt("KILL");
        study.Mend();
        study.Run().Refused("'Beam.dll' has changed", "unfinished journal", "--accept-changes");
        study.With(keys: "limit: 200").Run("--accept-changes").Refused("unfinished journal");
        study.With(keys: "start: [[10, 1, steel]]").Run("--accept-changes").Refused("unfinished journal");
        study.With();
        FinishesAsIfUnbroken("--accept-changes");
    }

    [Test]
    public void Accepting_changes_leaves_alone_the_folder_of_an_earlier_model()
    {
        study.With(evaluations: 20, keys: "breaks-above: 40").Run().Succeeded();
        string manifest = study.Box.Read("results/study/manifest.json");
        study.With().Interrupt("KILL", "results/study-2");
        study.Mend();
        study.Run("--accept-changes").Succeeded();
        Assert.That(study.Box.Read("results/study/manifest.json"), Is.EqualTo(manifest));
        Assert.That(study.Findings("results/study-2"), Is.EqualTo(Unbroken.Value));
    }

    [Test, Platform("Linux")]
    public void A_journal_that_cannot_grow_is_a_clear_error_with_nothing_lost()
    {
        study.Box.Launcher = ["sh", "-c", "trap '' XFSZ; ulimit -f 16; exec \"$@\"", "sh"];
        study.Box.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        Outcome outcome = study.Run("--jobs", "1");
        IsUnwritable(outcome);
        Assert.That(study.Journalled(), Is.EqualTo(Study.CallsIn(outcome) - 1).And.GreaterThan(50));
        study.Box.Launcher = [];
        FinishesAsIfUnbroken();
    }

    [TestCase("manifest.json"), TestCase("runs/beam/nsga2/1/front.csv"), Platform("Linux")]
    public void A_full_disk_is_a_clear_error_and_leaves_no_part_of_a_file(string file)
    {
        string path = study.Box.PathOf($"results/study/{file}");
        Directory.CreateDirectory(study.Box.PathOf("results/study"));
        if (file != "manifest.json")
            study.With(evaluations: 20).Run().Succeeded();
        File.CreateSymbolicLink(path + ".partial", "/dev/full");
        IsUnwritable(study.With().Run());
        Assert.That(study.Box.Files("results", "*.partial"), Is.Empty);
        FinishesAsIfUnbroken();
    }

    private static void IsUnwritable(Outcome outcome)
    {
        Assert.That(outcome.Status, Is.EqualTo(1), outcome.Error);
        Assert.That(
            outcome.Error,
            Does.Contain("cannot be written").And.Contain("free some space").And.Not.Contain("   at ")
        );
    }

    private void FinishesAsIfUnbroken(params string[] flags)
    {
        int kept = study.Journalled();
        Outcome outcome = study.Run(flags).Succeeded();
        Assert.That((Study.CallsIn(outcome), study.Journalled()), Is.EqualTo((300 - kept, 300)), outcome.Error);
        Assert.That(study.Findings(), Is.EqualTo(Unbroken.Value));
    }
}
