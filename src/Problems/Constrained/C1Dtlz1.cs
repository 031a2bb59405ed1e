using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>C1-DTLZ1 of Jain and Deb: DTLZ1 where only a thin layer next to the front is feasible.</summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 4 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class C1Dtlz1(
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
        Benchmark.Constraints(1)
    )
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => new SimplexFront(Benchmark.Diagonal(0.5, Objectives.Length));

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double sum = DtlzSuite.Flat(x, objectives);
        constraints[0] = (objectives[^1] / 0.6) + ((sum - objectives[^1]) / 0.5) - 1;
    }
}
