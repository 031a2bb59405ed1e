using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// C2-DTLZ2 of Jain and Deb: DTLZ2 where only balls about the corners and the middle of the front are feasible.
/// </summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 9 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class C2Dtlz2(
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
        Benchmark.Objectives(objectives),
        Benchmark.Constraints(1)
    )
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => C2Dtlz2Front.For(Objectives.Length);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        DtlzSuite.Round(x, objectives);
        constraints[0] = C2Dtlz2Front.Excess(objectives);
    }
}
