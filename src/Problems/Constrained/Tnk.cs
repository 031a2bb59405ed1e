using MathNet.Numerics.RootFinding;
using MoeaKit.Core;
using static MoeaKit.Problems.Benchmark;

namespace MoeaKit.Problems;

/// <summary>
/// TNK of Tanaka, Watanabe, Furukawa and Tanino, "GA-Based Decision Support System for Multicriteria Optimization": the
/// objectives are the variables, and the front is three pieces of a wavy constraint.
/// </summary>
public sealed class Tnk()
    : BenchmarkProblem(
        Benchmark.Variables((0, Math.PI), (0, Math.PI)),
        Benchmark.Objectives(2),
        Benchmark.Constraints(2)
    )
{
    // Where the wave enters the disc of the second constraint, measured from the x2 axis.
    private static readonly double FirstAngle = Brent.FindRoot(
        angle => Radius(angle) - Math.Sin(angle) - Math.Cos(angle),
        0,
        0.1,
        accuracy: 1e-14
    );

    /// <inheritdoc/>
    public override TrueFront TrueFront => new CurveFront(2, PointAt, Pieces());

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        x.CopyTo(objectives);
        constraints[0] = Square(Radius(Math.Atan2(x[0], x[1]))) - Square(x[0]) - Square(x[1]);
        constraints[1] = Square(x[0] - 0.5) + Square(x[1] - 0.5) - 0.5;
    }

    private static double Radius(double angle) => Math.Sqrt(1 + (0.1 * Math.Cos(16 * angle)));

    /// <summary>The feasible wave runs from t = 0 to 2, and is its own mirror image about the diagonal at 1.</summary>
    private static double AngleAt(double t) => FirstAngle + (t * ((Math.PI / 4) - FirstAngle));

    private static double[] PointAt(double t)
    {
        double angle = AngleAt(t);
        return [Radius(angle) * Math.Sin(angle), Radius(angle) * Math.Cos(angle)];
    }

    private static Piece[] Pieces()
    {
        // Up to the diagonal f1 only rises.
        Piece[] half = Piece.WhereLowestSoFar(t => PointAt(t)[1], t => SlopeOfSecond(AngleAt(t)));
        return [.. half, .. Enumerable.Reverse(half).Select(piece => new Piece(2 - piece.End, 2 - piece.Start))];
    }

    private static double SlopeOfSecond(double angle) =>
        (-0.8 * Math.Sin(16 * angle) / Radius(angle) * Math.Cos(angle)) - (Radius(angle) * Math.Sin(angle));
}
