using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>
/// ZDT6 of Zitzler, Deb and Thiele: a concave front, which designs cover unevenly and thin out towards.
/// </summary>
/// <param name="variables">How many variables it has.</param>
/// <exception cref="ArgumentException">There are fewer than 2 variables, or more than a million.</exception>
public sealed class Zdt6(
    [Setting(Benchmark.VariablesSetting, Min = ZdtSuite.MinVariables, Max = DesignSpace.MaxLength)] int variables = 10
) : BenchmarkProblem(Benchmark.UnitVariables(ZdtSuite.Checked(variables)), Benchmark.Objectives(2))
{
    // f1 is least at its first turning point, where tan(6 pi x) = 9 pi.
    private static readonly double BestFirstVariable = Math.Atan(9 * Math.PI) / (6 * Math.PI);

    /// <inheritdoc/>
    public override TrueFront TrueFront => ZdtSuite.ConcaveFront(start: FirstObjective(BestFirstVariable));

    /// <inheritdoc/>
    public override IReadOnlyList<double> Reference => ZdtSuite.Reference;

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double f1 = FirstObjective(x[0]);
        double g = 1 + (9 * Math.Sqrt(Math.Sqrt(ZdtSuite.MeanOfTail(x))));
        objectives[0] = f1;
        objectives[1] = g - (f1 * f1 / g);
    }

    private static double FirstObjective(double x1) =>
        1 - (Math.Exp(-4 * x1) * Math.Pow(Math.Sin(6 * Math.PI * x1), 6));
}
