using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

internal delegate void Evaluation(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);

/// <summary>A problem written as a lambda.</summary>
internal sealed class Formula(
    IEnumerable<Variable> variables,
    IEnumerable<Objective> objectives,
    Evaluation evaluation,
    params Constraint[] constraints
) : Problem(variables, objectives, constraints)
{
    public Formula(int objectives, Evaluation evaluation, params Constraint[] constraints)
        : this(
            Reals(3),
            Enumerable.Range(0, objectives).Select(j => Objective.Minimize($"f{j}")),
            evaluation,
            constraints
        )
    { }

    public static IEnumerable<Variable> Reals(int count) =>
        Enumerable.Range(0, count).Select(i => Variable.Real($"x{i}", 0, 1));

    /// <summary>The front is the line f0 + f1 = 1.</summary>
    public static void Line(ReadOnlySpan<double> x, Span<double> f, Span<double> c) =>
        (f[0], f[1]) = (x[0], 1 - x[0] + x[1] + x[2]);

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        evaluation(x, objectives, constraints);
}
