using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>ZDT3 of Zitzler, Deb and Thiele: two objectives and a front in five pieces.</summary>
/// <param name="variables">How many variables it has.</param>
/// <exception cref="ArgumentException">There are fewer than 2 variables, or more than a million.</exception>
public sealed class Zdt3(
    [Setting(Benchmark.VariablesSetting, Min = ZdtSuite.MinVariables, Max = DesignSpace.MaxLength)] int variables = 30
) : BenchmarkProblem(Benchmark.UnitVariables(ZdtSuite.Checked(variables)), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront =>
        new CurveFront(2, t => [t * t, Height(t)], Piece.WhereLowestSoFar(Height, Slope));

    /// <inheritdoc/>
    public override IReadOnlyList<double> Reference => ZdtSuite.Reference;

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double g = 1 + (9 * ZdtSuite.MeanOfTail(x));
        objectives[0] = x[0];
        objectives[1] = (g * (1 - Math.Sqrt(x[0] / g))) - (x[0] * Math.Sin(10 * Math.PI * x[0]));
    }

    /// <summary>f2 where g is 1 and f1 is t².</summary>
    private static double Height(double t) => 1 - t - (t * t * Math.Sin(10 * Math.PI * t * t));

    private static double Slope(double t)
    {
        double angle = 10 * Math.PI * t * t;
        return -1 - (2 * t * (Math.Sin(angle) + (angle * Math.Cos(angle))));
    }
}
