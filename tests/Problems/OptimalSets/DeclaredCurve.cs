using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

/// <summary>A user's problem that is nothing but its declared front.</summary>
internal sealed class DeclaredCurve(Func<double, (double, double)> curve, bool maximizeSecond = false)
    : Problem(
        [Variable.Real("t", 0, 1)],
        [Objective.Minimize("a"), maximizeSecond ? Objective.Maximize("b") : Objective.Minimize("b")]
    )
{
    public override TrueFront TrueFront => new Front(this);

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        (objectives[0], objectives[1]) = curve(x[0]);

    private sealed class Front(Problem problem) : ParametricFront(problem)
    {
        protected override void Map(ReadOnlySpan<double> parameters, Span<double> point) =>
            Problem.Evaluate(parameters, point, []);
    }
}
