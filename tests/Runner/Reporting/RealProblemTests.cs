using MoeaKit.Core;
using MoeaKit.Runner.Reporting;

namespace MoeaKit.Runner.Tests;

/// <summary>Scores, reports and picks for models with penalties, limits, units or a single objective.</summary>
public sealed class RealProblemTests : IDisposable
{
    private const string Journal = "out/runs/part/nsga2/1/evaluations.csv";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [TestCase("1e12", "minimize")]
    [TestCase("sys.float_info.max if x < 0.1 else 1e9 + y", "maximize")]
    public void Penalties_are_stored_but_left_out_of_scores_plots_and_picks(string penalty, string goal)
    {
        int sign = goal == "maximize" ? -1 : 1;
        string answer = $"x, {(sign < 0 ? "-" : "")}(({penalty}) if x < 0.2 else 1 - x ** 0.5 + y)";

        Outcome run = Run(answer, $"objectives: [cost, {{name: loss, goal: {goal}}}]");

        double[][] Front(string path) =>
            [.. box.Rows(path)[1..].Select(row => new[] { Sandbox.Number(row[0]), sign * Sandbox.Number(row[1]) })];
        double[][] Real(string path) => [.. Front(path).Where(point => point[1] < 1e6)];
        double[][][] fronts = [.. "12".Select(number => Real($"out/runs/part/nsga2/{number}/front.csv"))];
        double[] scores = [.. box.Rows("out/runs.csv")[1..].Select(row => Sandbox.Number(row[^1]))];
        double[] reference = Beyond([.. fronts.SelectMany(front => front)]);
        Assert.That(scores, Is.EqualTo(fronts.Select(front => Area(front, reference))).Within(1e-12));
        Assert.That(run.Out, Does.Contain("looks like a penalty").And.Contain("nan"));
        Assert.That(Front("out/fronts/part.csv").Max(point => point[1]), Is.AtLeast(1e9));
        Assert.That(box.Files("out/plots", "*.svg").Values, Has.None.Matches(@">-?[\d.]+e\+\d+<|>-?\d{7,}<"));

        double[][] real = Real("out/fronts/part.csv");
        double volume = Area(real, Beyond(real));
        Assert.That(box.Run("hv", "out/fronts/part.csv").Succeeded().Numbers[0], Is.EqualTo(volume).Within(1e-12));
        string measured = box.Run("measure", "out/fronts/part.csv").Succeeded().Out.Split(',')[^1];
        Assert.That(Sandbox.Number(measured), Is.EqualTo(volume).Within(1e-12));
        Outcome cheapest = box.Run("pick", "out/fronts/part.csv", "--weights", "1,0").Succeeded();
        Assert.That(ValueIn(cheapest, "cost"), Is.EqualTo(real.Min(point => point[0])));
    }

    [Test]
    public void A_penalty_in_every_objective_is_noticed_though_no_front_has_it() =>
        Assert.That(
            Run("*((1e12, 1e12) if y > 0.5 else (x, 1 - x + y))", "objectives: [cost, loss]").Out,
            Does.Contain("looks like a penalty")
        );

    [Test]
    public void A_front_that_spans_many_decades_is_kept_whole()
    {
        string front = string.Concat(Enumerable.Range(0, 13).Select(power => $"1e{power} 1e{12 - power}\n"));
        Outcome volume = box.Pipe(front, "hv").Succeeded();
        Assert.That(volume.Error, Does.Not.Contain("penalty").And.Contain("1099999999999.9 1099999999999.9"));
    }

    [Test]
    public void Only_values_that_span_decades_get_a_log_scale()
    {
        var wide = PlotAxis.Of(Objective.Maximize("gain").WithUnit("dB"), [1, 10, 100, 1e3, 1e4], isTight: true);

        Assert.That(wide.Title, Is.EqualTo("gain (dB, maximised), log scale"));
        Assert.That(wide.Fraction(100), Is.EqualTo(0.5).Within(1e-12));
        Assert.That(wide.Ticks().Select(wide.Label), Is.EqualTo(new[] { "1", "10", "100", "1000", "1e4" }));
        Assert.That(PlotAxis.Of(Objective.Minimize("f"), [1e-9, 0.25, 0.5, 0.75, 1]).IsLog, Is.False);
        Assert.That(PlotAxis.Of(Objective.Minimize("f"), [0, 10, 100, 1e3, 1e4]).IsLog, Is.False);
    }

    [TestCase("minimize", "lower")]
    [TestCase("maximize", "higher")]
    public void One_objective_is_reported_by_its_best_value(string goal, string better)
    {
        Outcome run = Run("37.5 + x + y", $"objectives: [{{name: cost, goal: {goal}, unit: EUR}}]");

        double Best(char number)
        {
            double[] costs =
            [
                .. box.Rows($"out/runs/part/nsga2/{number}/evaluations.csv")[1..].Select(row => Sandbox.Number(row[1])),
            ];
            return goal == "minimize" ? costs.Min() : costs.Max();
        }
        string runs = box.Read("out/runs.csv");
        string mean = box.Rows("out/summary.csv").Single(row => row[2] == "best")[4];
        double[] scores = [.. box.Rows("out/runs.csv")[1..].Select(row => Sandbox.Number(row[^1]))];
        Assert.That(scores, Is.EqualTo("12".Select(Best)));
        Assert.That(Sandbox.Number(mean), Is.EqualTo("12".Average(Best)).Within(1e-12));
        Assert.That(run.Out, Does.StartWith($"best cost (EUR, {better} is better)").And.Not.Contain("hv"));
        Assert.That(run.Error, Does.Match(@"The best cost found for part is [\d.]+ EUR"));

        Assert.That(box.Run("report", "out").Succeeded().Out, Is.EqualTo(run.Out));
        Assert.That(box.Read("out/runs.csv"), Is.EqualTo(runs));
    }

    [Test]
    public void Only_the_feasible_designs_of_a_run_are_picked_or_measured()
    {
        Run(
            "*((x, 1 - x + y, 1 - y, 'nan') if y < 0.9 else ['nan'] * 4)",
            "objectives: [{name: error, min: 0.3, unit: mm}, seconds], "
                + "constraints: [{name: stress, max: 0.6}], outputs: [{name: heat, unit: W}]"
        );
        double[][] feasible =
        [
            .. box.Rows(Journal)[1..]
                .Where(row => row[1] != "" && Sandbox.Number(row[1]) >= 0.3 && Sandbox.Number(row[3]) <= 0.6)
                .Select(row => new[] { Sandbox.Number(row[1]), Sandbox.Number(row[2]) }),
        ];
        box.Write(Journal, box.Read(Journal) + "999,0.3,0,0");

        Outcome pick = box.Run("pick", Journal, "--weights", "1,0").Succeeded();
        Outcome volume = box.Run("hv", Journal, "-r", "2 2").Succeeded();

        Assert.That(ValueIn(pick, "error"), Is.EqualTo(feasible.Min(point => point[0])));
        Assert.That(pick.Out, Does.Match(@"error +[\d.]+ mm +\(minimised\)"));
        Assert.That(pick.Error, Does.Contain("infeasible designs").And.Contain("failed design"));
        Assert.That(volume.Numbers[0], Is.EqualTo(Area(feasible, [2, 2])).Within(1e-12));
        Assert.That(box.Read("out/plots/part/trade-offs.svg"), Does.Contain("error (mm)"));
        Assert.That(box.Read("out/report.html"), Does.Contain("heat (W)").And.Contain("at least 0.3"));

        const string Misses = "out/runs/part/nsga2/1/least-violating.csv";
        box.Write(Misses, "error,seconds,stress,heat,x,y\n0.5,0.5,1,,0.5,0\n");
        box.Run("pick", Misses).Refused("no design in it is feasible");
    }

    [Test]
    public void A_choice_that_looks_like_a_formula_can_be_picked_from_a_file()
    {
        box.Write("front.csv", "a,b,grade\n1,3,x\n2,2,'=x\n3,1,<5\n");
        foreach ((int row, string grade) in new[] { "x", "=x", "<5" }.Index())
            Assert.That(ValueIn(box.Run("pick", "front.csv", "--limit", $"grade={grade}"), "a"), Is.EqualTo(row + 1));
    }

    private static double ValueIn(Outcome pick, string name) =>
        Sandbox.Number(
            pick.Succeeded()
                .Out.Split('\n')
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .First(words => words[0] == name)[1]
        );

    private static double[] Beyond(double[][] points) =>
        [.. points[0].Select((_, j) => 1.1 * points.Max(point => point[j]) - 0.1 * points.Min(point => point[j]))];

    private static double Area(double[][] points, double[] reference)
    {
        double area = 0;
        double top = reference[1];
        foreach (double[] point in points.OrderBy(point => point[0]))
        {
            area += (reference[0] - point[0]) * Math.Max(top - point[1], 0);
            top = Math.Min(top, point[1]);
        }
        return area;
    }

    private Outcome Run(string answer, string results)
    {
        box.Write(
            "model.py",
            $"""
            import sys
            for line in sys.stdin:
                x, y = map(float, line.split())
                print({answer}, flush=True)
            """
        );
        box.Write(
            "study.yaml",
            $$"""
            runs: 2
            evaluations: 100
            algorithms: [{name: nsga2, population: 20}]
            problems:
              - {name: part, command: [python3, model.py], {{results}},
                 variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]}
            """
        );
        return box.Run("run", "study.yaml", "--out", "out", "--jobs", "1").Succeeded();
    }
}
