using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>UF6 of Zhang and others: a front of one point and two pieces of a line, behind many local fronts.</summary>
/// <param name="variables">How many variables it has, from 3 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf6([Setting(Benchmark.VariablesSetting, Min = 3, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 2, variables, -1, 1), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront =>
        new CurveFront(2, t => [t, 1 - t], [new(0, 0), new(0.25, 0.5), new(0.75, 1)]);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double bump = Math.Max(0, 0.7 * double.SinPi(4 * x[0]));
        (objectives[0], objectives[1]) = (x[0] + bump, 1 - x[0] + bump);
        UfSuite.AddRippledMisses(x, objectives, UfSuite.Sine);
    }
}
