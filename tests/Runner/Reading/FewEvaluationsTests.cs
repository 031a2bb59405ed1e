namespace MoeaKit.Runner.Tests;

public sealed class FewEvaluationsTests : IDisposable
{
    private readonly Sandbox box = new();

    public FewEvaluationsTests() =>
        box.Write(
            "model.py",
            """
            import random, sys
            for line in sys.stdin:
                x, y = map(float, line.split())
                noise = random.Random(line).gauss(0, float(sys.argv[1]))
                print(x, 1 - x + y + noise, flush=True)
            """
        );

    public void Dispose() => box.Dispose();

    [Test]
    public void With_no_algorithms_auto_runs_and_says_what_it_chose()
    {
        Outcome outcome = Run("evaluations: 16");

        Assert.That(
            outcome.Error,
            Does.Contain("line: auto chose ehvi, for a budget of 16.").And.Not.Contain("too small")
        );
        Assert.That(Journal().Count(row => row["g"] < 1.01 - row["f"]), Is.GreaterThan(8));
    }

    [TestCase("auto", "reference: [0.3, 1]")]
    [TestCase("{name: ehvi, reference: [0.3, 1]}", "")]
    public void A_new_reference_steers_the_rest_of_a_run_and_costs_no_evaluation(string algorithm, string key)
    {
        Run($"algorithms: [{algorithm.Replace("0.3", "2")}]\nevaluations: 10", key.Replace("0.3", "2"));
        Dictionary<string, double>[] before = Journal();

        Outcome outcome = Run($"algorithms: [{algorithm}]\nevaluations: 18", key);

        Assert.That(outcome.Error, Does.Contain("resumed from the 10 evaluations"));
        Assert.That(Journal()[..10], Is.EqualTo(before));
        Assert.That(Journal()[10..].Select(row => row["f"]).ToArray(), Has.Length.EqualTo(8).And.All.LessThan(0.3));
    }

    [Test]
    public void A_noisy_problems_fronts_hold_estimates_and_say_so()
    {
        Outcome outcome = Run("evaluations: 30", "noisy: true", noise: "0.1");

        Assert.That(outcome.Out, Does.Contain("line is noisy").And.Contain("estimates"));
        static double Error(Dictionary<string, double> row) => Math.Abs(row["g"] - (1 - row["x"] + row["y"]));
        foreach (string front in new[] { "out/runs/line/auto/1/front.csv", "out/fronts/line.csv" })
            Assert.That(Table(front).Average(Error), Is.LessThan(0.6 * Journal().Average(Error)), front);
    }

    private Outcome Run(string settings, string key = "", string noise = "0")
    {
        box.Write(
            "study.yaml",
            $$"""
            {{settings}}
            runs: 1
            problems:
              - name: line
                command: [python3, model.py, "{{noise}}"]
                variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
                objectives: [f, g]
                {{key}}
            """
        );
        return box.Run("run", "study.yaml", "--out", "out").Succeeded();
    }

    private Dictionary<string, double>[] Journal() =>
        Table(Directory.GetFiles(box.PathOf("out"), "evaluations.csv", SearchOption.AllDirectories).Single());

    private Dictionary<string, double>[] Table(string name)
    {
        string[][] rows = box.Rows(name);
        double Cell(string[] row, string column) => Sandbox.Number(row[Array.IndexOf(rows[0], column)]);
        return [.. rows[1..].Select(row => new[] { "f", "g", "x", "y" }.ToDictionary(c => c, c => Cell(row, c)))];
    }
}
