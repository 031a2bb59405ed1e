using MoeaKit.Runner.Reporting;

namespace MoeaKit.Runner.Tests;

public sealed class TablesTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void The_tables_say_what_is_normalised_and_why_a_volume_is_zero()
    {
        box.Write(
            "a.yaml",
            "runs: 2\nevaluations: 10\npopulation: 10\nindicators: {name: hv, normalize: true}\n"
                + "algorithms: nsga2\nproblems: [zdt4, c1-dtlz1]"
        );
        box.Run("run", "a.yaml", "--out", "out").Succeeded();

        Assert.That(
            box.Read("out/summary.md"),
            Does.Contain("Scores on zdt4, c1-dtlz1 are normalised")
                .And.Contain("no point inside the reference count as 0: 2 of nsga2 on zdt4.")
                .And.Contain("nothing feasible count as 0: 2 of nsga2 on c1-dtlz1.")
        );
    }

    [Test]
    public void The_summary_has_quartiles_tests_and_ranks_across_problems()
    {
        box.Write(
            "a.yaml",
            """
            runs: 6
            evaluations: 600
            population: 10
            indicators: gd
            algorithms: [{name: nsga2, label: blind, population: 600}, nsga2]
            problems: [zdt1, zdt2]
            """
        );
        Outcome outcome = box.Run("run", "a.yaml", "--out", "out").Succeeded();
        string[][] summary = box.Rows("out/summary.csv");
        string Cell(string column) => summary[2][Array.IndexOf(summary[0], column)];
        double[] scores = [.. box.Rows("out/runs.csv")[7..13].Select(row => Sandbox.Number(row[6])).Order()];

        Assert.That(
            new[] { "q1", "median", "q3", "p", "effect" }.Select(column => Sandbox.Number(Cell(column))),
            Is.EqualTo(
                    new[]
                    {
                        0.75 * scores[1] + 0.25 * scores[2],
                        (scores[2] + scores[3]) / 2,
                        0.25 * scores[3] + 0.75 * scores[4],
                        2.0 / 924,
                        1,
                    }
                )
                .Within(1e-12)
        );
        Assert.That(Cell("verdict"), Is.EqualTo("better"));
        Assert.That(box.Rows("out/friedman.csv")[2], Is.EqualTo(new[] { "gd", "nsga2", "2", "1", "2", "0.5" }));
        Assert.That(outcome.Out, Does.Contain("better").And.Contain("so few problems cannot show a difference"));
    }

    [Test]
    public void Scores_with_one_total_have_one_mean_in_any_order()
    {
        var random = new Random(1);
        double[] scores = [97, 100, 93, 88, 100, 91, 99];
        for (int order = 0; order < 50; order++)
        {
            random.Shuffle(scores);
            Assert.That(new SummaryRow(null, null, null, scores, []).Mean, Is.EqualTo(668.0 / 7));
        }
    }

    [Test]
    public void The_LaTeX_compiles_whatever_the_labels_and_too_few_runs_are_owned_up_to()
    {
        box.Write(
            "a.yaml",
            """
            name: '50% \input{nothing} #1'
            runs: 2
            evaluations: 40
            population: 10
            algorithms: [{name: nsga2, label: '$a_b^c & ~d \undefined }'}, {name: hvea, label: 'ε-größe 中文 😀 <x>|"'}]
            problems: [{name: zdt1, label: '[1pt] x'}, {name: zdt2, label: '*y'}]
            """
        );
        Assert.That(box.Run("run", "a.yaml", "--out", "out").Succeeded().Out, Does.Contain("Too few runs"));

        PaperTests.Compile(box, "summary.tex");
        PaperTests.Compile(box, "summary-paper.tex");
        Assert.That(box.Read("out/summary-paper.tex"), Does.Contain("too few for a test").And.Not.Contain(@"\approx"));
        Assert.That(
            PaperTests.Tool(box, "pdftotext", "summary-paper.pdf", "-"),
            Does.Contain(@"$a_b^c & ~d \und").And.Contain("[1pt] x").And.Contain("*y")
        );
    }
}
