using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>DTLZ6 of Deb, Thiele, Laumanns and Zitzler: the curve of DTLZ5, made harder to reach.</summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 9 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Dtlz6(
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
    public override TrueFront TrueFront => DtlzSuite.ArcFront("DTLZ6", Objectives.Length);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        int positions = Objectives.Length - 1;
        double g = 0;
        foreach (double value in x[positions..])
            g += Math.Pow(value, 0.1);
        DtlzSuite.NearArc(x[..positions], g, objectives);
    }
}
