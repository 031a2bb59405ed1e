using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// WFG3 of Huband, Hingston, Barone and While: a front that is a line in two objectives, and holds that line in more.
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
public sealed class Wfg3(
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
    private const string PartOnly =
        "From three objectives up, the front of WFG3 is more than its well-known line. Only the line is used here.";

    private readonly int positions = WfgSuite.Position(objectives, position);

    /// <inheritdoc/>
    public override TrueFront TrueFront =>
        new CurveFront(
            Objectives.Length,
            t => WfgShapes.OnFront([t, .. Benchmark.Diagonal(0.5, Objectives.Length - 2)], WfgShapes.Linear),
            [new(0, 1)],
            Objectives.Length == 2 ? null : PartOnly
        );

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        WfgSuite.Evaluate(x, positions, Transitions, WfgShapes.Linear, objectives);

    private static void Transitions(Span<double> y, int position, Span<double> t)
    {
        WfgTransitions.Paired(y, position, t);
        // Every coordinate but the first closes in on a half as the distance falls to 0.
        foreach (ref double coordinate in t[1..^1])
            coordinate = (t[^1] * (coordinate - 0.5)) + 0.5;
    }
}
