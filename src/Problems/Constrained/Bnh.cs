using MoeaKit.Core;
using static MoeaKit.Problems.Benchmark;

namespace MoeaKit.Problems;

/// <summary>
/// BNH of Binh and Korn, "MOBES: A Multiobjective Evolution Strategy for Constrained Optimization Problems": a convex
/// front that neither constraint cuts.
/// </summary>
public sealed class Bnh()
    : BenchmarkProblem(Benchmark.Variables((0, 5), (0, 3)), Benchmark.Objectives(2), Benchmark.Constraints(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront =>
        new CurveFront(2, t => [First(t, Math.Min(t, 3)), Second(t, Math.Min(t, 3))], [new(0, 5)]);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        (objectives[0], objectives[1]) = (First(x[0], x[1]), Second(x[0], x[1]));
        constraints[0] = Square(x[0] - 5) + Square(x[1]) - 25;
        constraints[1] = 7.7 - Square(x[0] - 8) - Square(x[1] + 3);
    }

    private static double First(double x1, double x2) => 4 * (Square(x1) + Square(x2));

    private static double Second(double x1, double x2) => Square(x1 - 5) + Square(x2 - 5);
}
