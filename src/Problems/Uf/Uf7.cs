using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>UF7 of Zhang and others: a straight front, which designs cover unevenly.</summary>
/// <param name="variables">How many variables it has, from 3 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf7([Setting(Benchmark.VariablesSetting, Min = 3, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 2, variables, -1, 1), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => new CurveFront(2, t => [t, 1 - t], [new(0, 1)]);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double along = Math.Pow(x[0], 0.2);
        (objectives[0], objectives[1]) = (along, 1 - along);
        UfSuite.AddMisses(x, objectives, UfSuite.Sine, Benchmark.Square);
    }
}
