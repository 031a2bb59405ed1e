using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// DTLZ7 of Deb, Thiele, Laumanns and Zitzler: a front in 2^(M-1) separate patches, for M objectives.
/// </summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many variables it has: no fewer than the objectives, and by default 19 more.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Dtlz7(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 3,
    [Setting(
        "How many variables it has; by default 19 more than the objectives.",
        Min = Benchmark.MinObjectives,
        Max = DesignSpace.MaxLength
    )]
        int? variables = null
)
    : BenchmarkProblem(
        DtlzSuite.Variables(objectives, variables, distanceVariables: 20),
        Benchmark.Objectives(objectives)
    )
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => Dtlz7Front.For(Objectives.Length);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        int positions = Objectives.Length - 1;
        double sum = 0;
        double gain = 0;
        foreach (double value in x[positions..])
            sum += value;
        foreach (double value in x[..positions])
            gain += Dtlz7Front.Gain(value);
        double g = 1 + (9 * sum / (x.Length - positions));
        x[..positions].CopyTo(objectives);
        objectives[positions] = ((1 + g) * Objectives.Length) - gain;
    }
}
