using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// Convex DTLZ2 of Deb and Jain: a front that is almost flat at its edges and turns sharply in its middle.
/// </summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 9 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class ConvexDtlz2(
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
    public override TrueFront TrueFront =>
        BentSimplexFront.Of(Benchmark.Diagonal(1, Objectives.Length), SquareAllButLast);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        DtlzSuite.Round(x, objectives);
        foreach (ref double value in objectives)
            value *= value;
        SquareAllButLast(objectives);
    }

    private static void SquareAllButLast(Span<double> point)
    {
        foreach (ref double value in point[..^1])
            value *= value;
    }
}
