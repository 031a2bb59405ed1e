using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// WFG2 of Huband, Hingston, Barone and While: a convex front in six pieces, and distance variables tied in pairs.
/// </summary>
/// <param name="objectives">How many objectives it has, M, from 2 to 64.</param>
/// <param name="variables">
/// How many variables it has: an even number more than the position variables, and by default 20 more.
/// </param>
/// <param name="position">
/// How many of them place a design on the front: a multiple of M - 1, by default 4 for two objectives and 2(M - 1)
/// above.
/// </param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Wfg2(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 3,
    [Setting(WfgSuite.VariablesSetting, Min = 2, Max = DesignSpace.MaxLength)] int? variables = null,
    [Setting(WfgSuite.PositionSetting, Min = 1, Max = DesignSpace.MaxLength - 1)] int? position = null
)
    : BenchmarkProblem(
        WfgSuite.Variables(objectives, variables, position, inPairs: true),
        Benchmark.Objectives(objectives)
    )
{
    private readonly int positions = WfgSuite.Position(objectives, position);

    /// <inheritdoc/>
    public override TrueFront TrueFront =>
        WfgShapes.ConvexFront(Objectives.Length, Disconnected, Piece.WhereLowestSoFar(Height, Slope));

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        WfgSuite.Evaluate(x, positions, WfgTransitions.Paired, Disconnected, objectives);

    private static void Disconnected(ReadOnlySpan<double> coordinates, Span<double> point)
    {
        WfgShapes.Convex(coordinates, point);
        point[^1] = Height(coordinates[0]);
    }

    private static double Height(double t) => 1 - (t * Benchmark.Square(double.CosPi(5 * t)));

    private static double Slope(double t) =>
        (5 * Math.PI * t * double.SinPi(10 * t)) - Benchmark.Square(double.CosPi(5 * t));
}
