using MoeaKit.Runner.Reporting;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Tests;

public sealed class BestPossibleTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    // Five points evenly spread from end to end are best on the line f1 + f2 = 1/2, as in Glasmachers' Table 1. The
    // whole line has 121 - 1/8.
    [Test]
    public void Published_labels_may_be_spelt_as_papers_do_and_strays_are_owned_up_to()
    {
        box.Write(
            "paper.csv",
            "problem,algorithm,indicator,mean,stddev\nZDT1,NSGA-II,Hypervolume,0.5432,0.01\nZDT1,PESA,HV,0.1,\n"
        );
        box.Write("a.yaml", "published: paper.csv\npopulation: 5\nevaluations: 10\nalgorithms: nsga2\nproblems: zdt1");
        Outcome outcome = box.Run("run", "a.yaml").Succeeded();

        Assert.That(outcome.Out, Does.Contain("0.5432"));
        Assert.That(outcome.Error, Does.Contain("leave out 1 published figure").And.Contain("HV of PESA on ZDT1"));
    }

    [Test]
    public void The_gap_and_the_flags_on_published_figures_are_computed()
    {
        box.Write(
            "study/paper.csv",
            "problem,algorithm,indicator,mean,stddev\ndtlz1,nsga2,hv,120.84,0.1\ndtlz1,hvea,hv,120.874,\n"
                + "dtlz1,spea2,hv,120.876,\ndtlz1,spea2,gd,,\n"
        );
        box.Write(
            "study/a.yaml",
            "published: paper.csv\npopulation: 5\nevaluations: 50\nalgorithms: [nsga2, hvea, spea2]\n"
                + "problems: {name: dtlz1, objectives: 2, reference: [11, 11]}"
        );
        Outcome outcome = box.Run("run", "study/a.yaml", "--out", "out").Succeeded();

        string[][] summary = box.Rows("out/summary.csv");
        string[] Column(string name) =>
            [.. summary.Where(row => row[2] == "hv").Select(row => row[Array.IndexOf(summary[0], name)])];
        Assert.That(Column("best-known").Select(Sandbox.Number), Is.All.EqualTo(120.84375).Within(1e-7));
        Assert.That(
            Column("gap").Select(Sandbox.Number),
            Is.EqualTo(Column("mean").Select(mean => 120.84375 - Sandbox.Number(mean))).Within(1e-7)
        );
        Assert.That(Column("published-flag"), Is.EqualTo(new[] { "", "above-best-known", "impossible" }));
        Assert.That(outcome.Out, Does.Contain("120.9 !!").And.Contain("quick search"));
    }

    [Test]
    public void A_missing_file_of_published_figures_is_refused()
    {
        box.Write("a.yaml", "algorithms: nsga2\nproblems: zdt1\npublished: none.csv");
        box.Run("run", "a.yaml").Refused("a.yaml:3", "none.csv");
    }

    [Test]
    public void The_stored_best_sets_match_those_found_elsewhere()
    {
        var pairs = (
            from row in File.ReadLines(Repository.OutsideData("best-known.csv")).Skip(1).Select(line => line.Split(','))
            from stored in BestKnownSets.Stored
            where
                stored.Problem == row[0]
                && stored.Reference[0] == Sandbox.Number(row[2])
                && stored.Points == Sandbox.Number(row[3])
            select stored.Volume - Sandbox.Number(row[4])
        ).ToList();
        Assert.That(pairs, Has.Count.GreaterThan(5).And.All.EqualTo(0).Within(3e-5));
    }

    [Test]
    public void A_run_that_is_slow_to_select_suggests_an_estimate()
    {
        box.Write(
            "a.yaml",
            "algorithms: hvea\npopulation: 400\nevaluations: 1e6\nproblems: {name: dtlz2, objectives: 25}"
        );
        var process = box.Start("run", "a.yaml", "--jobs", "1");
        Task<string> hint = Task.Run(() =>
        {
            while (process.StandardError.ReadLine() is { } line)
                if (line.StartsWith("warning", StringComparison.Ordinal))
                    return line;
            return "";
        });
        Assert.That(hint.WaitAsync(TimeSpan.FromMinutes(2)).Result, Does.Contain("method: monte-carlo"));
    }

    [TestCase(0.000999, 2, "0.0010")]
    [TestCase(0.87, 6, "0.870000")]
    [TestCase(-1.26e-9, 2, "-1.3e-9")]
    [TestCase(1234.4, 2, "1234")]
    public void A_figure_has_its_significant_digits(double value, int digits, string expected) =>
        Assert.That(Figures.Rounded(value, digits), Is.EqualTo(expected));
}
