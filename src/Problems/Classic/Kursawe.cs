using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>
/// The problem of Kursawe, "A Variant of Evolution Strategies for Vector Optimization", in the form that Deb gives it:
/// two objectives, and a front in pieces that has no closed form.
/// </summary>
/// <param name="variables">How many variables it has, from 2 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Kursawe(
    [Setting(Benchmark.VariablesSetting, Min = 2, Max = DesignSpace.MaxLength)] int variables = 3
)
    : BenchmarkProblem(
        Benchmark.Variables(Benchmark.InRange(nameof(variables), variables, 2, DesignSpace.MaxLength), _ => (-5, 5)),
        Benchmark.Objectives(2)
    )
{
    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double f1 = 0;
        double f2 = 0;
        for (int i = 1; i < x.Length; i++)
            f1 -= 10 * Math.Exp(-0.2 * double.Hypot(x[i - 1], x[i]));
        foreach (double value in x)
            f2 += Math.Pow(Math.Abs(value), 0.8) + (5 * Math.Sin(value * value * value));
        (objectives[0], objectives[1]) = (f1, f2);
    }
}
