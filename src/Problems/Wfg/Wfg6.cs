using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// WFG6 of Huband, Hingston, Barone and While: a concave front, and variables that cannot be optimised one at a time.
/// </summary>
/// <param name="objectives">How many objectives it has, M, from 2 to 64.</param>
/// <param name="variables">How many variables it has: more than the position variables, and by default 20 more.</param>
/// <param name="position">
/// How many of them place a design on the front: a multiple of M - 1, by default 4 for two objectives and 2(M - 1)
/// above.
/// </param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Wfg6(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 3,
    [Setting(WfgSuite.VariablesSetting, Min = 2, Max = DesignSpace.MaxLength)] int? variables = null,
    [Setting(WfgSuite.PositionSetting, Min = 1, Max = DesignSpace.MaxLength - 1)] int? position = null
) : BenchmarkProblem(WfgSuite.Variables(objectives, variables, position), Benchmark.Objectives(objectives))
{
    private readonly int positions = WfgSuite.Position(objectives, position);

    /// <inheritdoc/>
    public override TrueFront TrueFront => new SphereFront(WfgSuite.Scales(Objectives.Length));

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        WfgSuite.Evaluate(x, positions, Transitions, WfgShapes.Concave, objectives);

    private static void Transitions(Span<double> y, int position, Span<double> t)
    {
        WfgTransitions.ShiftLinear(y[position..]);
        WfgTransitions.Reduce(y, position, t, WfgTransitions.NonSeparable);
    }
}
