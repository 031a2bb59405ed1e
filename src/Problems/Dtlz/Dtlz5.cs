using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// DTLZ5 of Deb, Thiele, Laumanns and Zitzler: a front that is a curve in up to three objectives, and holds that curve
/// in more.
/// </summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 9 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Dtlz5(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 3,
    [Setting(
        "How many variables it has; by default 9 more than the objectives.",
        Min = Benchmark.MinObjectives,
        Max = DesignSpace.MaxLength
    )]
        int? variables = null
)
    : BenchmarkProblem(
        DtlzSuite.Variables(objectives, variables, distanceVariables: 10),
        Benchmark.Objectives(objectives)
    )
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => DtlzSuite.ArcFront("DTLZ5", Objectives.Length);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        int positions = Objectives.Length - 1;
        DtlzSuite.NearArc(x[..positions], DtlzSuite.SquaredDistance(x[positions..]), objectives);
    }
}
