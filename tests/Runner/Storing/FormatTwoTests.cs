namespace MoeaKit.Runner.Tests;

/// <summary>
/// The files in format-2 were written by a run with known results, which was interrupted after a benchmark's run and 25
/// of a model's 60 evaluations. They stand for users' folders: where this test fails, mend the code and not the files.
/// </summary>
public sealed class FormatTwoTests : IDisposable
{
    private const string Journal = "folder/runs/bracket/nsga2/1/evaluations.csv";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void It_is_reported_and_resumed()
    {
        box.CopyFrom(Repository.PathOf("tests/Runner/Results/format-2"));
        string journal = box.Read(Journal);
        string best = box.Read("folder/fronts/bracket.csv");
        Assert.That(box.Run("report", "folder").Succeeded().Error, Does.Contain("1 of 2 runs"));
        Assert.That(box.Read("folder/fronts/bracket.csv"), Is.EqualTo(best).And.Contain("\n40,52,150,"));

        Outcome outcome = box.Run("run", "study.yaml", "--out", "folder", "--jobs", "1").Succeeded();
        Assert.That(outcome.Error, Does.Contain("1 already finished").And.Not.Contain("damaged"));
        Assert.That(box.Read(Journal), Does.StartWith(journal));
        Assert.That(Processes.Lines(box, "asked"), Has.Length.EqualTo(60 - 25));
    }
}
