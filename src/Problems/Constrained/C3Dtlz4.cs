using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// C3-DTLZ4 of Jain and Deb: DTLZ4 with a constraint for each objective, whose boundaries are the front. With fewer
/// than 3 more variables than objectives, designs cannot reach all of those boundaries, and no true front is given.
/// </summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 4 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class C3Dtlz4(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 3,
    [Setting(
        "How many variables it has; by default 4 more than the objectives.",
        Min = Benchmark.MinObjectives,
        Max = DesignSpace.MaxLength
    )]
        int? variables = null
)
    : BenchmarkProblem(
        DtlzSuite.Variables(objectives, variables, distanceVariables: 5),
        Benchmark.Objectives(objectives),
        Benchmark.Constraints(objectives)
    )
{
    /// <inheritdoc/>
    public override TrueFront? TrueFront =>
        Space.Length < Objectives.Length + 3
            ? null
            : BentSimplexFront.Of(Benchmark.Diagonal(2, Objectives.Length), OntoBoundary);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double radius = DtlzSuite.Crowded(x, objectives);
        for (int j = 0; j < constraints.Length; j++)
            constraints[j] = 1 - (radius * radius) + (0.75 * objectives[j] * objectives[j]);
    }

    /// <summary>
    /// Moves a point along its ray to where the constraint of its largest objective, the last to be met, is 0.
    /// </summary>
    private static void OntoBoundary(Span<double> point)
    {
        double squares = 0;
        double largest = 0;
        foreach (double value in point)
            (squares, largest) = (squares + (value * value), Math.Max(largest, value));
        double norm = Math.Sqrt(squares - (0.75 * largest * largest));
        foreach (ref double value in point)
            value /= norm;
    }
}
