using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>
/// What the problems of Zhang, Zhou, Zhao, Suganthan, Liu and Tiwari, "Multiobjective Optimization Test Instances for
/// the CEC 2009 Special Session and Competition", share. With M objectives, the first M - 1 variables place a design
/// along the front. Each later one has a best value that depends on those, and the objectives take turns to pay for
/// missing it.
/// </summary>
internal static class UfSuite
{
    /// <summary>The best value of variable <paramref name="j"/>, counted from 1.</summary>
    public delegate double Link(ReadOnlySpan<double> x, int j);

    /// <summary>
    /// Checks that each objective has a linked variable. Those run from <paramref name="min"/> to
    /// <paramref name="max"/>.
    /// </summary>
    public static IEnumerable<Variable> Variables(int objectives, int variables, double min, double max) =>
        Benchmark.Variables(
            Benchmark.InRange(nameof(variables), variables, (2 * objectives) - 1, DesignSpace.MaxLength),
            i => i < objectives - 1 ? (0, 1) : (min, max)
        );

    public static double Sine(ReadOnlySpan<double> x, int j) => Math.Sin(Phase(x, j));

    public static double Phase(ReadOnlySpan<double> x, int j) => (6 * Math.PI * x[0]) + (j * Math.PI / x.Length);

    public static double WideningSine(ReadOnlySpan<double> x, int j) =>
        2 * x[1] * Math.Sin((2 * Math.PI * x[0]) + (j * Math.PI / x.Length));

    /// <summary>Adds to each objective twice the mean cost of its variables' misses.</summary>
    public static void AddMisses(ReadOnlySpan<double> x, Span<double> objectives, Link link, Func<double, double> cost)
    {
        int stride = objectives.Length;
        for (int first = stride; first < 2 * stride; first++)
        {
            double sum = 0;
            double count = 0;
            for (int j = first; j <= x.Length; j += stride, count++)
                sum += cost(x[j - 1] - link(x, j));
            objectives[(first - 1) % stride] += 2 * sum / count;
        }
    }

    /// <summary>The misses of UF3 and UF6, where a product of cosines makes many local fronts.</summary>
    public static void AddRippledMisses(ReadOnlySpan<double> x, Span<double> objectives, Link link)
    {
        for (int first = 2; first <= 3; first++)
        {
            double sum = 0;
            double product = 1;
            double count = 0;
            for (int j = first; j <= x.Length; j += 2, count++)
            {
                double miss = x[j - 1] - link(x, j);
                sum += miss * miss;
                product *= Math.Cos(20 * Math.PI * miss / Math.Sqrt(j));
            }
            objectives[(first - 1) % 2] += 2 * ((4 * sum) - (2 * product) + 2) / count;
        }
    }
}
