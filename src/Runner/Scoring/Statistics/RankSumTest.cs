using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MoeaKit.Runner.Scoring;

/// <summary>The two-sided Wilcoxon-Mann-Whitney test of two samples.</summary>
/// <param name="P">Twice the smaller tail, at most 1.</param>
/// <param name="Superiority">
/// Vargha and Delaney's A: the chance that a value of the first sample is above one of the second, a tie counting half.
/// </param>
/// <param name="LeastP">The smallest p that samples of these sizes could give.</param>
internal readonly record struct RankSumTest(double P, double Superiority, double LeastP)
{
    // Enough steps for 40 runs against 40. Past it the normal curve is within about 0.002.
    private const double MaxExactSteps = 2.1e7;

    public static RankSumTest Of(double[] first, double[] second)
    {
        int n = first.Length + second.Length;
        int smaller = Math.Min(first.Length, second.Length);
        double[] ranks = first.Concat(second).Ranks(RankDefinition.Average);
        double wins = ranks.Take(first.Length).Sum() - first.Length * (first.Length + 1.0) / 2;
        double p =
            2.0 * n * n * smaller * smaller <= MaxExactSteps
                ? Exact(ranks, first.Length == smaller ? ranks[..smaller] : ranks[first.Length..])
                : Approximate(ranks, wins, (double)first.Length * second.Length);
        return new(
            Math.Min(p, 1),
            wins / first.Length / second.Length,
            Math.Min(2 / SpecialFunctions.Binomial(n, smaller), 1)
        );
    }

    /// <summary>
    /// Counts the ways to draw each rank sum from the ranks as they are, ties included. Doubling makes mid-ranks whole.
    /// </summary>
    private static double Exact(double[] ranks, double[] drawn)
    {
        int largest = 2 * ranks.Length * drawn.Length;
        double[][] ways = [.. Enumerable.Range(0, drawn.Length + 1).Select(_ => new double[largest + 1])];
        ways[0][0] = 1;
        foreach (int rank in ranks.Select(rank => (int)(2 * rank)))
        {
            for (int count = drawn.Length; count > 0; count--)
            {
                double[] with = ways[count];
                double[] without = ways[count - 1];
                for (int sum = 2 * ranks.Length * count; sum >= rank; sum--)
                    with[sum] += without[sum - rank];
            }
        }
        int observed = (int)(2 * drawn.Sum());
        return 2 * Math.Min(ways[^1][..(observed + 1)].Sum(), ways[^1][observed..].Sum()) / ways[^1].Sum();
    }

    /// <summary>The normal curve, corrected for ties and for continuity.</summary>
    private static double Approximate(double[] ranks, double wins, double pairs)
    {
        double variance = pairs * ranks.Variance() / ranks.Length;
        return variance == 0 ? 1 : 2 * Normal.CDF(0, 1, -(Math.Abs(wins - pairs / 2) - 0.5) / Math.Sqrt(variance));
    }
}
