using MathNet.Numerics.RootFinding;
using MoeaKit.Core;
using static MoeaKit.Problems.Benchmark;

namespace MoeaKit.Problems;

/// <summary>
/// OSY of Osyczka and Kundu, "A New Method to Solve Generalized Multicriteria Optimization Problems Using the Simple
/// Genetic Algorithm": a front of five arcs, each on other constraints.
/// </summary>
public sealed class Osy()
    : BenchmarkProblem(
        Benchmark.Variables((0, 10), (0, 10), (1, 5), (0, 6), (1, 5), (0, 10)),
        Benchmark.Objectives(2),
        Benchmark.Constraints(6)
    )
{
    // The third arc, in x1, crosses the fourth, in x3, near x1 = 4.06 and x3 = 3.73.
    private static readonly double CrossingX1 = Brent.FindRoot(
        x1 => First(ThirdArc(x1)) - First(FourthArc(LevelX3(x1))),
        4,
        4.2,
        accuracy: 1e-12
    );

    /// <inheritdoc/>
    public override TrueFront TrueFront => new CurveFront(2, t => PointOf(OptimalDesign(t)), [new(0, 5)]);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        (objectives[0], objectives[1]) = (First(x), Second(x));
        constraints[0] = 2 - x[0] - x[1];
        constraints[1] = x[0] + x[1] - 6;
        constraints[2] = x[1] - x[0] - 2;
        constraints[3] = x[0] - (3 * x[1]) - 2;
        constraints[4] = Square(x[2] - 3) + x[3] - 4;
        constraints[5] = 4 - Square(x[4] - 3) - x[5];
    }

    private static double First(ReadOnlySpan<double> x) =>
        -((25 * Square(x[0] - 2)) + Square(x[1] - 2) + Square(x[2] - 1) + Square(x[3] - 4) + Square(x[4] - 1));

    private static double Second(ReadOnlySpan<double> x) =>
        Square(x[0]) + Square(x[1]) + Square(x[2]) + Square(x[3]) + Square(x[4]) + Square(x[5]);

    private static double[] PointOf(double[] x) => [First(x), Second(x)];

    /// <summary>
    /// The five regions of Deb, "Multi-Objective Optimization Using Evolutionary Algorithms", one for each unit of t.
    /// </summary>
    private static double[] OptimalDesign(double t) =>
        t switch
        {
            < 1 => [5, 1, double.Lerp(5, 1, t), 0, 5, 0],
            < 2 => [5, 1, double.Lerp(5, 1, t - 1), 0, 1, 0],
            < 3 => ThirdArc(double.Lerp(5, CrossingX1, t - 2)),
            < 4 => FourthArc(double.Lerp(LevelX3(CrossingX1), 1, t - 3)),
            _ => [t - 4, 6 - t, 1, 0, 1, 0],
        };

    private static double[] ThirdArc(double x1) => [x1, (x1 - 2) / 3, 1, 0, 1, 0];

    private static double[] FourthArc(double x3) => [0, 2, x3, 0, 1, 0];

    /// <summary>The x3 at which the fourth arc has the same f2 as the third has at <paramref name="x1"/>.</summary>
    private static double LevelX3(double x1) => Math.Sqrt(Second(ThirdArc(x1)) - Second(FourthArc(0)));
}
