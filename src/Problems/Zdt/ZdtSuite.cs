using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>
/// What the problems of Zitzler, Deb and Thiele, "Comparison of Multiobjective Evolutionary Algorithms: Empirical
/// Results", share. The first variable places a design along the front, and the others set g, which is 1 on the front.
/// </summary>
internal static class ZdtSuite
{
    public const int MinVariables = 2;

    public static IReadOnlyList<double> Reference => [1.1, 1.1];

    /// <summary>f2 = 1 - sqrt(f1), with sqrt(f1) as its parameter so that the slope is bounded.</summary>
    public static CurveFront ConvexFront { get; } = new(2, t => [t * t, 1 - t], [new(0, 1)]);

    /// <summary>f2 = 1 - f1², from f1 = <paramref name="start"/>.</summary>
    public static CurveFront ConcaveFront(double start) => new(2, t => [t, 1 - (t * t)], [new(start, 1)]);

    public static int Checked(int variables) =>
        Benchmark.InRange(nameof(variables), variables, MinVariables, DesignSpace.MaxLength);

    public static double MeanOfTail(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x[1..])
            sum += value;
        return sum / (x.Length - 1);
    }
}
