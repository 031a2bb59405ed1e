using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>UF5 of Zhang and others: a front of 21 points on a line, behind many local fronts.</summary>
/// <param name="variables">How many variables it has, from 3 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf5([Setting(Benchmark.VariablesSetting, Min = 3, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 2, variables, -1, 1), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront =>
        new FiniteFront([.. Enumerable.Range(0, 21).Select(i => new[] { i / 20.0, 1 - (i / 20.0) })]);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double bump = 0.15 * Math.Abs(double.SinPi(20 * x[0]));
        (objectives[0], objectives[1]) = (x[0] + bump, 1 - x[0] + bump);
        UfSuite.AddMisses(x, objectives, UfSuite.Sine, miss => (2 * miss * miss) - Math.Cos(4 * Math.PI * miss) + 1);
    }
}
