namespace MoeaKit.Core.Tests;

public class SolutionTests
{
    [Test, SetCulture("de-DE")]
    public void A_solution_prints_its_values_by_name()
    {
        var candidate = new Candidate(new Model(x => [1.5, 2], [Variable.Choice("metal", "steel", "tin")]), 1, [1]);

        Assert.That(candidate.Evaluate().ToString(), Is.EqualTo("f = 1.5, g = 2, metal = tin"));
        Assert.That(candidate.Fail("too hot").ToString(), Is.EqualTo("failed (too hot): metal = tin"));
    }

    [Test]
    public void Users_read_plain_values_and_searches_read_minimized_ones()
    {
        Solution solution = Evaluated(3, 8, 12, 0.5);

        Assert.That(solution.Objectives, Is.EqualTo(new[] { 3, 8 }));
        Assert.That(solution.Minimized, Is.EqualTo(new[] { 3, -8 }));
        Assert.That(solution.Constraints, Is.EqualTo(new[] { 12, 0.5 }));
        Assert.That((solution.Violation, solution.IsFeasible, solution.IsFailed), Is.EqualTo((2.5, false, false)));
        Assert.That(
            Solution.PointsOf([solution, Evaluated(1, 2, 0, 1)]).ToRows(),
            Is.EqualTo(new double[][] { [3, -8], [1, -2] })
        );
    }

    [Test]
    public void Dominance_goes_by_violation_then_by_objectives_and_a_failure_loses_to_everything()
    {
        Solution[] bestFirst =
        [
            Evaluated(5, 6, 10, 1),
            Evaluated(5, 5, 0, 9),
            Evaluated(6, 5, 0, 9),
            Evaluated(1, 9, 11, 1),
            Evaluated(0, 99, 11, 0),
            Evaluated(0, 99, double.MaxValue, double.MinValue),
            Evaluated(),
        ];

        for (int a = 0; a < bestFirst.Length; a++)
        {
            for (int b = 0; b < bestFirst.Length; b++)
                Assert.That(bestFirst[a].Dominates(bestFirst[b]), Is.EqualTo(a < b), $"{a} against {b}");
        }
    }

    [Test]
    public void Neither_side_of_a_trade_off_dominates()
    {
        Solution light = Evaluated(1, 1, 0, 1);
        Solution stiff = Evaluated(2, 2, 0, 1);

        Assert.That(light.Dominates(stiff) || stiff.Dominates(light), Is.False);
    }

    [TestCase(new[] { double.NaN, 1, 1, 1 }, "objective 'mass' is NaN")]
    [TestCase(new[] { 1, double.PositiveInfinity, 1, 1 }, "objective 'stiffness' is Infinity")]
    [TestCase(new[] { 1, 1, double.NegativeInfinity, 1 }, "constraint 'stress' is -Infinity")]
    [TestCase(new double[] { 1 }, "objective 'stiffness' is NaN, or was not written")]
    [TestCase(new double[] { 1, 1, 1 }, "constraint 'gap' is NaN, or was not written")]
    [TestCase(new double[] { 1, 1, 1, 1, 1 }, "IndexOutOfRangeException")]
    [SetCulture("sv-SE")]
    public void An_unusable_answer_is_a_failure_that_says_why(double[] values, string reason)
    {
        Solution solution = Evaluated(values);

        Assert.That(solution.Error, Does.Contain(reason));
        Assert.That(
            (solution.IsFailed, solution.IsFeasible, solution.Violation),
            Is.EqualTo((true, false, double.PositiveInfinity))
        );
        Assert.That(solution.Objectives.Concat(solution.Constraints), Is.All.NaN);
        Assert.That(solution.Minimized, Is.All.EqualTo(double.PositiveInfinity));
    }

    [Test]
    public void A_solution_shares_no_array_with_its_caller()
    {
        double[] design = [0.5, 7];
        double[] objectives = [1, 2];
        Solution solution = new Candidate(Model.TradeOff(), 1, design).Complete(objectives);
        design[0] = objectives[0] = 99;

        Assert.That(solution.Variables.Concat(solution.Objectives), Is.EqualTo(new[] { 0.5, 1, 1, 2 }));
        Assert.That(design[1], Is.EqualTo(7));
    }

    private static Solution Evaluated(params double[] values)
    {
        var model = new Model(
            _ => values,
            objectives: [Objective.Minimize("mass"), Objective.Maximize("stiffness")],
            constraints: [Constraint.AtMost("stress", 10), Constraint.AtLeast("gap", 1)]
        );
        return new Candidate(model, 1, [0, 0]).Evaluate();
    }
}
