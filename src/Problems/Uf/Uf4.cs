using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>UF4 of Zhang and others: a concave front, with slopes that lead away from it.</summary>
/// <param name="variables">How many variables it has, from 3 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf4([Setting(Benchmark.VariablesSetting, Min = 3, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 2, variables, -2, 2), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => ZdtSuite.ConcaveFront(start: 0);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        (objectives[0], objectives[1]) = (x[0], 1 - (x[0] * x[0]));
        UfSuite.AddMisses(x, objectives, UfSuite.Sine, miss => Math.Abs(miss) / (1 + Math.Exp(2 * Math.Abs(miss))));
    }
}
