using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>UF2 of Zhang and others: a convex front, whose designs lie on a rippled spiral.</summary>
/// <param name="variables">How many variables it has, from 3 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf2([Setting(Benchmark.VariablesSetting, Min = 3, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 2, variables, -1, 1), Benchmark.Objectives(2))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => ZdtSuite.ConvexFront;

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        (objectives[0], objectives[1]) = (x[0], 1 - Math.Sqrt(x[0]));
        UfSuite.AddMisses(x, objectives, Spiral, Benchmark.Square);
    }

    private static double Spiral(ReadOnlySpan<double> x, int j)
    {
        double phase = UfSuite.Phase(x, j);
        double radius = (0.3 * x[0] * x[0] * Math.Cos(4 * phase)) + (0.6 * x[0]);
        return radius * (j % 2 == 1 ? Math.Cos(phase) : Math.Sin(phase));
    }
}
