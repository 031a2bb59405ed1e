using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// Inverted DTLZ1 of Jain and Deb: a flat front that points the other way, so that many reference directions miss it.
/// </summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 4 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class InvertedDtlz1(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 3,
    [Setting(
        "How many variables it has; by default 4 more than the objectives.",
        Min = Benchmark.MinObjectives,
        Max = DesignSpace.MaxLength
    )]
        int? variables = null
) : BenchmarkProblem(DtlzSuite.Variables(objectives, variables, distanceVariables: 5), Benchmark.Objectives(objectives))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront =>
        BentSimplexFront.Of(Benchmark.Diagonal(0.5, Objectives.Length), point => Invert(point, sum: 1, scale: 0.5));

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        Invert(objectives, sum: DtlzSuite.Flat(x, objectives), scale: 1);

    private static void Invert(Span<double> point, double sum, double scale)
    {
        foreach (ref double value in point)
            value = scale * (sum - value);
    }
}
