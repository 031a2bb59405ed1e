using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>UF1 of Zhang and others: a convex front, whose designs lie on a sine curve.</summary>
/// <param name="variables">How many variables it has, from 3 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf1([Setting(Benchmark.VariablesSetting, Min = 3, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 2, variables, -1, 1), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => ZdtSuite.ConvexFront;

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        (objectives[0], objectives[1]) = (x[0], 1 - Math.Sqrt(x[0]));
        UfSuite.AddMisses(x, objectives, UfSuite.Sine, Benchmark.Square);
    }
}
