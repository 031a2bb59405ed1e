using System.Text.Json.Nodes;

namespace MoeaKit.Runner.Tests;

public sealed class OwnProblemTests : IDisposable
{
    private readonly Study study = new();

    private JsonNode Record => JsonNode.Parse(study.Box.Read(Study.RunFile("run.json")));

    public void Dispose() => study.Dispose();

    [Test]
    public void Failures_are_logged_and_counted_and_the_combined_front_is_the_best_of_the_journal()
    {
        Outcome outcome = study.With(keys: "breaks-above: 40").Run().Succeeded();
        string[][] journal = Rows("evaluations.csv");
        int failed = journal.Count(row => Sandbox.Number(row[4]) > 40);
        Assert.That(failed, Is.Positive.And.EqualTo((int)Record["failed"]));
        Assert.That(journal.Count(row => row[^2].Contains("too wide", StringComparison.Ordinal)), Is.EqualTo(failed));
        Assert.That(study.Box.Read("results/study/moeakit.log").Split("too wide"), Has.Length.EqualTo(failed + 1));
        Assert.That(outcome.Error, Does.Contain($"{failed} of 300 evaluations failed"));

        (double Mass, double Stiffness)[] feasible =
        [
            .. journal
                .Where(row => row[^2] == "" && Sandbox.Number(row[3]) <= 250)
                .Select(row => Point(row[1..]))
                .Distinct(),
        ];
        var best = feasible.Where(point =>
            !feasible.Any(other => other != point && other.Mass <= point.Mass && other.Stiffness >= point.Stiffness)
        );
        Assert.That(study.Box.Rows("results/study/fronts/beam.csv").Skip(1).Select(Point), Is.EquivalentTo(best));
    }

    [Test]
    public void A_model_that_always_fails_is_given_up_and_can_be_mended_in_the_same_folder()
    {
        Outcome outcome = study.With(keys: "breaks-above: 0").Run();
        Assert.That((outcome.Status, outcome.Out, Study.CallsIn(outcome)), Is.EqualTo((1, "", 20)), outcome.Error);
        Assert.That(outcome.Error, Does.Contain("all failed").And.Contain("too wide"));
        study.With(evaluations: 20).Run("--out", "results/study").Succeeded();
        Assert.That((int)Record["failed"], Is.Zero);
    }

    [Test]
    public void With_nothing_feasible_the_nearest_misses_are_kept_apart()
    {
        Assert.That(study.With(keys: "limit: 10").Run().Succeeded().Error, Does.Contain("nothing feasible"));
        Assert.That(Rows("front.csv"), Is.Empty);
        Assert.That(Rows("least-violating.csv")[0][2], Is.EqualTo("75"));
        Assert.That(Rows("history.csv")[^1], Is.EqualTo((string[])["300", "", ""]));
    }

    [Test]
    public void A_small_space_is_evaluated_once_and_a_maximised_objective_keeps_its_sign_in_the_reference()
    {
        Outcome outcome = study.With(keys: "discrete: true, reference: [1000, 5]").Run().Succeeded();
        Assert.That((Study.CallsIn(outcome), (string)Record["stop-reason"]), Is.EqualTo((2 * 8 * 2, "exhausted")));
        Assert.That(outcome.Error, Does.Contain("every possible design"));

        double volume = 0;
        double floor = 5;
        foreach ((double mass, double stiffness) in Rows("front.csv").Select(Point).Order())
        {
            volume = volume + (1000 - mass) * (stiffness - floor);
            floor = stiffness;
        }
        Assert.That(
            Sandbox.Number(study.Box.Rows("results/study/runs.csv")[1][^1]),
            Is.Positive.And.EqualTo(volume).Within(1e-8)
        );
    }

    [Test]
    public void A_run_starts_from_an_earlier_front()
    {
        study.With().Run("--out", "first").Succeeded();
        string front = Study.RunFile("front.csv", "first");
        study.With(evaluations: 20, keys: $"start: {front}").Run().Succeeded();
        Assert.That(Rows("evaluations.csv").Select(row => row[1..^3]), Is.SupersetOf(study.Box.Rows(front).Skip(1)));
    }

    [TestCase("hypervolume: 50000", "hypervolume", "reached the target")]
    [TestCase("stagnation: 60, tolerance: 0.05", "stagnation", "stopped improving")]
    [TestCase("seconds: 0.3", "seconds", "time ran out")]
    public void A_stop_rule_ends_a_run_early_and_says_why(string rule, string reason, string message)
    {
        if (reason == "seconds")
            study.Box.Environment["SLOW_AFTER"] = "25";
        Outcome outcome = study
            .With(evaluations: 2000, keys: $"reference: [1200, 0], stop: {{{rule}}}")
            .Run()
            .Succeeded();
        Assert.That(outcome.Error, Does.Contain(message));
        Assert.That((string)Record["stop-reason"], Is.EqualTo(reason));
        Assert.That((int)Record["evaluations"], Is.LessThan(2000).And.EqualTo(study.Journalled()));
        if (reason == "hypervolume")
            Assert.That(Sandbox.Number(study.Box.Rows("results/study/runs.csv")[1][^1]), Is.AtLeast(50_000));
    }

    [Test]
    public void A_steady_state_algorithm_that_leaves_jobs_idle_gets_a_hint()
    {
        Assert.That(
            study.With(evaluations: 30, algorithm: "sms-emoa").Run("--jobs", "4").Succeeded().Error,
            Does.Contain("'batch: 4'")
        );
        Assert.That(
            study.With(evaluations: 30, algorithm: "{name: sms-emoa, batch: 4}").Run("--jobs", "4").Succeeded().Error,
            Does.Not.Contain("idle")
        );
    }

    private static (double Mass, double Stiffness) Point(string[] row) =>
        (Sandbox.Number(row[0]), Sandbox.Number(row[1]));

    private string[][] Rows(string file) => study.Box.Rows(Study.RunFile(file))[1..];
}
