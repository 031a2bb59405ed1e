using MoeaKit.Core;
using MoeaKit.Runner.Commands;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public sealed class SuggesterTests
{
    private static readonly Objective[] Two = [Objective.Minimize("f"), Objective.Minimize("g")];

    [TestCase(120, 200, 163.2841, 163.3)]
    [TestCase(0, 1, 0.30000001, 0.3)]
    [TestCase(0, 5000, 1234.5, 1230)]
    [TestCase(-1e-6, 1e-6, -1e-12, 0)]
    [TestCase(0.123, 7, 0.1231, 0.123)]
    [TestCase(1e-9, 5e-9, 3.14159e-9, 3.14e-9)]
    public void A_real_keeps_two_digits_of_its_range(double min, double max, double value, double rounded) =>
        Assert.That(Round(Variable.Real("x", min, max), value), Is.EqualTo(new[] { rounded }));

    [TestCase(123.456, 123), TestCase(987_654, 988_000)]
    public void A_value_on_a_log_scale_keeps_three_digits(double value, double rounded) =>
        Assert.That(Round(Variable.Log("x", 100, 1e6), value), Is.EqualTo(new[] { rounded }));

    [TestCase(1), TestCase(100), TestCase(2.345)]
    public void Rounded_shares_keep_their_total(double total)
    {
        var mix = Variable.Shares("mix", ["a", "b", "c", "d"], total);
        for (int seed = 0; seed < 100; seed++)
        {
            double[] exact = new DesignSpace([mix]).Sample(new Random(seed));
            double[] parts = Round(mix, exact);
            Assert.That(parts.Sum(part => (decimal)part), Is.EqualTo((decimal)total));
            Assert.That(parts, Is.EqualTo(exact).Within(total / 100).And.All.AtLeast(0));
            Assert.That(parts.Select(Numbers.Format), Is.All.Length.AtMost(5));
        }
    }

    [Test]
    public void No_design_comes_twice_where_the_best_is_one_point()
    {
        Problem problem = Problem.From([Variable.Real("x", 0, 1)], Two, x => [Math.Pow(x[0] - 0.3, 2), 1]);
        double[] tried = [.. Campaign(problem, rounds: 8, count: 3).Select(trial => trial.Design[0])];
        Assert.That(tried, Has.Length.EqualTo(24).And.Unique);
        Assert.That(tried, Has.Some.EqualTo(0.3).Within(0.011));
    }

    [Test]
    public void A_discrete_space_is_tried_once_and_then_used_up()
    {
        Variable[] variables = [Variable.Stepped("t", 1, 2, 0.25), Variable.Choice("metal", "tin", "lead")];
        List<LabTrial> trials = Campaign(Problem.From(variables, Two, x => [x[0], x[1] - x[0]]), rounds: 4, count: 4);
        Assert.That(trials.Select(trial => Numbers.Join(trial.Design)).ToArray(), Has.Length.EqualTo(10).And.Unique);
    }

    [Test]
    public void Trials_that_are_out_are_not_suggested_again()
    {
        List<LabTrial> trials = Campaign(Coating.Problem, rounds: 3, count: 4);
        double[] first = Next(Coating.Problem, trials, 1).Single().Design;
        trials.Add(new LabTrial(default, first, [double.NaN, double.NaN]) { IsOut = true });
        double[] second = Next(Coating.Problem, trials, 1).Single().Design;
        Assert.That(Math.Abs(first[0] - second[0]) > 2 || first[1] != second[1], $"{first[0]} and {second[0]}");
    }

    [Test]
    public void Trials_out_of_bounds_and_half_filled_ones_inform_the_predictions()
    {
        Problem problem = Problem.From([Variable.Real("x", 0, 10)], Two, x => [x[0], x[0]]);
        double[] places = [-3, -2, -1, 11, 12, 13];
        List<LabTrial> trials = [.. places.Select(x => new LabTrial(default, [x], [2 * x, double.NaN]))];
        string[] row = [.. SuggestionTable.Rows(problem, Next(problem, trials, 1)).Last()];
        Assert.That(Sandbox.Number(row[0]), Is.InRange(0, 10));
        Assert.That(Sandbox.Number(row[1]), Is.EqualTo(2 * Sandbox.Number(row[0])).Within(2));
        Assert.That(row[4..], Is.All.Empty);
    }

    private static double[] Round(Variable variable, params double[] design) =>
        Rounding.Design(new DesignSpace([variable]), design, Rounding.UsualDigits);

    private static List<Suggestion> Next(Problem problem, List<LabTrial> trials, int count) =>
        new Suggester(problem, trials, seed: 1, reference: null).Next(count);

    private static List<LabTrial> Campaign(Problem problem, int rounds, int count)
    {
        List<LabTrial> trials = [];
        for (int round = 0; round < rounds; round++)
        {
            foreach (Suggestion next in Next(problem, trials, count))
            {
                Solution result = new Candidate(problem, 1, next.Design).Evaluate();
                trials.Add(new LabTrial(default, next.Design, [.. result.Objectives]));
            }
        }
        return trials;
    }
}
