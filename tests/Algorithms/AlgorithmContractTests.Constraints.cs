using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms.Tests;

public sealed partial class AlgorithmContractTests
{
    [Test]
    public void A_front_along_a_constraint_is_approached()
    {
        Requires(Claim.Converges);
        // Deb's CONSTR. Its front is 7 / f - 9 from f = 7/18 to 2/3, and then 1 / f up to 1.
        var problem = new Formula(
            [Variable.Real("x", 0.1, 1), Variable.Real("y", 0, 5)],
            TwoObjectives,
            (x, f, c) => (f[0], f[1], c[0], c[1]) = (x[0], (1 + x[1]) / x[0], x[1] + 9 * x[0], 9 * x[0] - x[1]),
            Constraint.AtLeast("a", 6),
            Constraint.AtLeast("b", 1)
        );
        double whole = 10 * 11 / 18.0 - (7 * Math.Log(12 / 7.0) - 2.5) - Math.Log(1.5);
        Assert.That(
            Hypervolume.Of(Solution.PointsOf(Create(population: 30).Optimize(problem, 3000).Front), [1, 10]) / whole,
            Is.InRange(0.93, 1)
        );
    }

    [Test]
    public void An_equality_is_met_within_its_tolerance()
    {
        Requires(Claim.Converges);
        var problem = new Formula(
            2,
            (x, f, c) => (f[0], f[1], c[0]) = (x[0], x[1], x[0] * x[0] + x[1] * x[1]),
            Constraint.EqualTo("circle", 0.5, 0.01)
        );
        IReadOnlyList<Solution> front = Create().Optimize(problem, 1000).Front;
        Assert.That(
            front.Select(s => s.Variables[0] * s.Variables[0] + s.Variables[1] * s.Variables[1]).ToArray(),
            Has.Length.GreaterThan(5).And.All.InRange(0.49, 0.51)
        );
        Assert.That(front[^1].Objectives[0] - front[0].Objectives[0], Is.GreaterThan(0.35), "half of the arc");
    }

    [Test]
    public void A_feasible_ball_of_four_millionths_of_the_space_is_found()
    {
        Requires(Claim.Converges);
        var problem = new Formula(
            2,
            (x, f, c) =>
            {
                Formula.Line(x, f, c);
                c[0] = double.Hypot(double.Hypot(x[0] - 0.3, x[1] - 0.8), x[2] - 0.6);
            },
            Constraint.AtMost("distance", 0.01)
        );
        Result result = (Create() with { LongRun = 70 }).Optimize(problem, 3000);
        Assert.That(
            result.Front.Select(s => s.Constraints[0]).ToArray(),
            Has.Length.GreaterThan(3).And.All.AtMost(0.01)
        );
        Assert.That(result.LeastViolating, Is.Empty);
    }

    [Test]
    public void With_no_feasible_discrete_design_the_nearest_misses_come_first()
    {
        var problem = new Formula(
            Enumerable.Range(0, 4).Select(i => Variable.Integer($"n{i}", 0, 20)),
            TwoObjectives,
            (x, f, c) =>
            {
                Formula.Line(x, f, c);
                c[0] = 2 * (x[0] + x[1] + x[2] + x[3]);
            },
            Constraint.EqualTo("odd", 15, 0.25)
        );
        Result result = Create().Optimize(IfHandled(problem), 600);
        Assert.That(result.Front, Is.Empty);
        Assert.That(result.LeastViolating.Select(s => s.Violation).ToArray(), Has.Length.EqualTo(10).And.Ordered);
        if (Makes(Claim.Converges))
            Assert.That(result.LeastViolating[0].Violation, Is.EqualTo(0.75));
    }
}
