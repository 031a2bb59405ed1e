using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>ZDT4 of Zitzler, Deb and Thiele: the convex front of ZDT1 behind many local fronts.</summary>
/// <param name="variables">How many variables it has.</param>
/// <exception cref="ArgumentException">There are fewer than 2 variables, or more than a million.</exception>
public sealed class Zdt4(
    [Setting(Benchmark.VariablesSetting, Min = ZdtSuite.MinVariables, Max = DesignSpace.MaxLength)] int variables = 10
)
    : BenchmarkProblem(
        Benchmark.Variables(ZdtSuite.Checked(variables), i => i == 0 ? (0, 1) : (-5, 5)),
        Benchmark.Objectives(2)
    )
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => ZdtSuite.ConvexFront;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Reference => ZdtSuite.Reference;

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double g = 1;
        foreach (double value in x[1..])
            g += (value * value) + (10 * (1 - Math.Cos(4 * Math.PI * value)));
        objectives[0] = x[0];
        objectives[1] = g * (1 - Math.Sqrt(x[0] / g));
    }
}
