using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>UF9 of Zhang and others: three objectives, linked variables and a front of two flat triangles.</summary>
/// <param name="variables">How many variables it has, from 5 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf9([Setting(Benchmark.VariablesSetting, Min = 5, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 3, variables, -2, 2), Benchmark.Objectives(3))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => BentSimplexFront.Of([1, 1, 1], PartHalves, isConnected: false);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double bump = Math.Max(0, 0.55 * (1 - (4 * Benchmark.Square((2 * x[0]) - 1))));
        (objectives[0], objectives[1], objectives[2]) = ((bump + x[0]) * x[1], (bump + 1 - x[0]) * x[1], 1 - x[1]);
        UfSuite.AddMisses(x, objectives, UfSuite.WideningSine, Benchmark.Square);
    }

    /// <summary>
    /// Squeezes each half of the simplex towards its edge, which leaves out where f1 is from a quarter to three
    /// quarters of f1 + f2.
    /// </summary>
    private static void PartHalves(Span<double> point)
    {
        int smaller = point[0] <= point[1] ? 0 : 1;
        point[smaller] /= 2;
        point[1 - smaller] += point[smaller];
    }
}
