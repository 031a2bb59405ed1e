using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// WFG1 of Huband, Hingston, Barone and While: a convex front with waves in it, behind a strong bias and flat regions.
/// </summary>
/// <param name="objectives">How many objectives it has, M, from 2 to 64.</param>
/// <param name="variables">How many variables it has: more than the position variables, and by default 20 more.</param>
/// <param name="position">
/// How many of them place a design on the front: a multiple of M - 1, by default 4 for two objectives and 2(M - 1)
/// above.
/// </param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Wfg1(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 3,
    [Setting(WfgSuite.VariablesSetting, Min = 2, Max = DesignSpace.MaxLength)] int? variables = null,
    [Setting(WfgSuite.PositionSetting, Min = 1, Max = DesignSpace.MaxLength - 1)] int? position = null
) : BenchmarkProblem(WfgSuite.Variables(objectives, variables, position), Benchmark.Objectives(objectives))
{
    private readonly int positions = WfgSuite.Position(objectives, position);

    /// <inheritdoc/>
    public override TrueFront TrueFront => WfgShapes.ConvexFront(Objectives.Length, Mixed, [new(0, 1)]);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        WfgSuite.Evaluate(x, positions, Transitions, Mixed, objectives);

    private static void Transitions(Span<double> y, int position, Span<double> t)
    {
        WfgTransitions.ShiftLinear(y[position..]);
        WfgTransitions.BiasFlat(y[position..]);
        for (int group = 0; group < t.Length; group++)
        {
            (int start, int length) = WfgTransitions.Group(group, position, t.Length).GetOffsetAndLength(y.Length);
            double sum = 0;
            double weights = 0;
            for (int i = start; i < start + length; i++)
                (sum, weights) = (sum + (WfgSuite.Scale(i) * Math.Pow(y[i], 0.02)), weights + WfgSuite.Scale(i));
            t[group] = sum / weights;
        }
    }

    private static void Mixed(ReadOnlySpan<double> coordinates, Span<double> point)
    {
        WfgShapes.Convex(coordinates, point);
        point[^1] = 1 - coordinates[0] + (double.SinPi(10 * coordinates[0]) / (10 * Math.PI));
    }
}
