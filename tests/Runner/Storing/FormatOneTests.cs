namespace MoeaKit.Runner.Tests;

/// <summary>
/// The files in format-1 were written by MoeaKit 0.1.0, which was interrupted after a benchmark's run and 25 of a
/// model's 60 evaluations. They stand for users' folders: where these tests fail, mend the code and leave the files as
/// they are.
/// </summary>
public sealed class FormatOneTests : IDisposable
{
    private const string Finished = "folder/runs/zdt1/nsga2/1";
    private const string Journal = "folder/runs/bracket/nsga2/1/evaluations.csv";

    private readonly Sandbox box = new();

    public FormatOneTests() => box.CopyFrom(Repository.PathOf("tests/Runner/Results/format-1"));

    public void Dispose() => box.Dispose();

    [Test]
    public void It_is_reported_without_its_experiment_or_model()
    {
        File.Delete(box.PathOf("study.yaml"));
        File.Delete(box.PathOf("bracket.py"));
        File.Delete(box.PathOf("folder/fronts/bracket.csv"));
        Outcome outcome = box.Run("report", "folder").Succeeded();

        Assert.That(
            outcome.Error,
            Does.Contain("nsga2 on bracket: 1").And.Contain("1 of 2 runs").And.Not.Contain("damaged")
        );
        string[] run = box.Rows("folder/runs.csv").Skip(1).Single();
        Assert.That(string.Join(',', run[..5]), Is.EqualTo("zdt1,nsga2,1,7,60"));
        Assert.That(
            Sandbox.Number(run[6]),
            Is.EqualTo(AreaUnder(box.Rows($"{Finished}/front.csv"), 1.1, 11)).Within(1e-12)
        );
        Assert.That(
            box.Rows("folder/fronts/bracket.csv").Skip(1).Select(row => row[0]),
            Does.Contain("69.59274662238856").And.Contain("1012.3430573417659")
        );
        Assert.That(box.Read("folder/report.html"), Does.Contain("11 trade-offs found for bracket"));
    }

    [Test]
    public void Its_finished_run_is_kept_and_the_other_resumed([Values] bool diverges)
    {
        // Another processor may round differently, and so breed another design than the journal has.
        if (diverges)
            box.Write(
                Journal,
                box.Read(Journal).Replace(",37.42092669302518,", ",37.4209266930252,", StringComparison.Ordinal)
            );
        string journal = box.Read(Journal);
        SortedDictionary<string, string> finished = box.Files(Finished, "*");
        Outcome outcome = box.Run("run", "study.yaml", "--out", "folder", "--jobs", "1").Succeeded();

        Assert.That(
            outcome.Error,
            Does.Contain("1 already finished").And.Contain(diverges ? "diverged" : "25 evaluations")
        );
        Assert.That(box.Files(Finished, "*"), Is.EqualTo(finished));
        Assert.That(box.Read(Journal), Does.StartWith(journal));
        Assert.That(box.Rows(Journal).Skip(1).Select(row => row[0]).ToArray(), Has.Length.EqualTo(60).And.Unique);
        Assert.That(Processes.Lines(box, "asked"), Has.Length.EqualTo(60 - 25).And.Unique);
        // The last design that version 0.1.0 asks for before its first repeat.
        if (!diverges)
            Assert.That(box.Read(Journal), Does.Contain("\n37,243.21503452426387,143.87543680582058,150,"));
        Assert.That(
            box.Rows("folder/runs.csv").Skip(1).Select(row => $"{row[0]} {row[4]}"),
            Is.EqualTo(new[] { "zdt1 60", "bracket 60" })
        );
    }

    /// <summary>Version 0.1.0 repeats a design at its 38th evaluation, which now only a noisy problem may.</summary>
    [Test]
    public void Where_designs_may_be_repeated_it_ends_with_the_front_that_its_own_version_gives()
    {
        box.Write("study.yaml", box.Read("study.yaml") + "    noisy: true\n");
        box.Run("run", "study.yaml", "--out", "folder", "--jobs", "1").Succeeded();
        Assert.That(
            box.Read("folder/runs/bracket/nsga2/1/front.csv"),
            Is.EqualTo(
                """
                mass,stiffness,stress,width,ribs,metal,coated,order1,order2,order3
                68.59274662238856,86.7409332779857,150,17.14818665559714,4,aluminium,0,1,0,2
                81.15043538291616,102.4380442286452,150,20.28760884572904,4,aluminium,0,1,2,0
                161.85859619795173,182.9659207226957,75,20.107324524743966,8,aluminium,1,2,0,1
                300.2016834974827,339.72689393466806,75,37.525210437185336,8,aluminium,0,2,1,0
                340.57887957220737,385.1512395187333,75,42.57235994652592,8,aluminium,0,2,0,1
                885.8001751740453,423.8096072257358,85.71428571428571,42.18096072257358,7,steel,0,2,0,1
                885.8001751740453,423.8096072257358,85.71428571428571,42.18096072257358,7,steel,0,2,1,0
                1010.7735299649955,463.8128679006229,75,42.07389708187481,8,steel,1,1,2,0
                1021.7366387166221,470.29595941178513,75,42.57235994652592,8,steel,0,2,0,1
                1021.7366387166221,470.29595941178513,75,42.57235994652592,8,steel,0,2,1,0

                """
            )
        );
    }

    [Test]
    public void It_is_mended_without_spare_copies_or_counts_of_lines()
    {
        string front = box.Read($"{Finished}/front.csv");
        DamageTests.Do(DamageTests.Harm.CutAtLineEnd, box.PathOf($"{Finished}/front.csv"));
        box.Run("report", "folder").Refused("front.csv", "cut short");

        box.Write("folder/manifest.json", "");
        string study = box.Read("study.yaml");
        box.Write("other.yaml", study.Replace("seed: 7", "seed: 8", StringComparison.Ordinal));
        box.Run("run", "other.yaml", "--out", "folder").Refused("no manifest");
        Outcome outcome = box.Run("run", "study.yaml", "--out", "folder", "--jobs", "1").Succeeded();

        Assert.That(outcome.Error, Does.Contain("manifest.json was missing or damaged"));
        Assert.That(box.Read($"{Finished}/front.csv"), Is.EqualTo(front));
        Assert.That(Processes.Lines(box, "asked"), Has.Length.EqualTo(60 - 25));
    }

    private static double AreaUnder(string[][] front, double right, double top)
    {
        (double X, double Y)[] points =
        [
            .. front.Skip(1).Select(row => (Sandbox.Number(row[0]), Sandbox.Number(row[1]))).Order(),
        ];
        return points
            .Select((point, i) => ((i + 1 < points.Length ? points[i + 1].X : right) - point.X) * (top - point.Y))
            .Sum();
    }
}
