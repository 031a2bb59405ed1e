using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>ZDT2 of Zitzler, Deb and Thiele: two objectives and a concave front.</summary>
/// <param name="variables">How many variables it has.</param>
/// <exception cref="ArgumentException">There are fewer than 2 variables, or more than a million.</exception>
public sealed class Zdt2(
    [Setting(Benchmark.VariablesSetting, Min = ZdtSuite.MinVariables, Max = DesignSpace.MaxLength)] int variables = 30
) : BenchmarkProblem(Benchmark.UnitVariables(ZdtSuite.Checked(variables)), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => ZdtSuite.ConcaveFront(start: 0);

    /// <inheritdoc/>
    public override IReadOnlyList<double> Reference => ZdtSuite.Reference;

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double g = 1 + (9 * ZdtSuite.MeanOfTail(x));
        objectives[0] = x[0];
        objectives[1] = g - (x[0] * x[0] / g);
    }
}
