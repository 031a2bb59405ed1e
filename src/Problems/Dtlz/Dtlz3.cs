using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>DTLZ3 of Deb, Thiele, Laumanns and Zitzler: a front on the unit sphere, behind many local fronts.</summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 9 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Dtlz3(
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
    public override TrueFront TrueFront => new SphereFront(Benchmark.Diagonal(1, Objectives.Length));

    /// <inheritdoc/>
    public override IReadOnlyList<double> Reference => Benchmark.Diagonal(1.1, Objectives.Length);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        int positions = Objectives.Length - 1;
        DtlzSuite.OnSphere(x[..positions], 1 + DtlzSuite.MultimodalDistance(x[positions..]), objectives);
    }
}
