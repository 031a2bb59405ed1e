using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>
/// UF3 of Zhang and others: a convex front behind many local fronts, whose designs are powers of the first variable.
/// </summary>
/// <param name="variables">How many variables it has, from 3 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf3([Setting(Benchmark.VariablesSetting, Min = 3, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 2, variables, 0, 1), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => ZdtSuite.ConvexFront;

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        (objectives[0], objectives[1]) = (x[0], 1 - Math.Sqrt(x[0]));
        UfSuite.AddRippledMisses(x, objectives, Power);
    }

    private static double Power(ReadOnlySpan<double> x, int j) =>
        Math.Pow(x[0], 0.5 * (1 + (3.0 * (j - 2) / (x.Length - 2))));
}
