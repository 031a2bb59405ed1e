using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>UF10 of Zhang and others: the sphere of UF8, behind many local fronts.</summary>
/// <param name="variables">How many variables it has, from 5 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Uf10([Setting(Benchmark.VariablesSetting, Min = 5, Max = DesignSpace.MaxLength)] int variables = 30)
    : BenchmarkProblem(UfSuite.Variables(objectives: 3, variables, -2, 2), Benchmark.Objectives(3))
{
    /// <inheritdoc/>
    public override TrueFront TrueFront => new SphereFront([1, 1, 1]);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        DtlzSuite.OnSphere(x[..2], 1, objectives);
        UfSuite.AddMisses(x, objectives, UfSuite.WideningSine, miss =>
            (4 * miss * miss) - Math.Cos(8 * Math.PI * miss) + 1
        );
    }
}
