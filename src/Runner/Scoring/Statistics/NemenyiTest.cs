using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace MoeaKit.Runner.Scoring;

/// <summary>
/// Nemenyi's test of every pair of mean ranks, as in J. Demšar, "Statistical Comparisons of Classifiers over Multiple
/// Data Sets", section 3.2.2.
/// </summary>
internal static class NemenyiTest
{
    /// <summary>The least difference of two mean ranks that is significant.</summary>
    public static double CriticalDifference(int treatments, int blocks) =>
        CriticalValue(treatments) * Math.Sqrt(treatments * (treatments + 1.0) / (6.0 * blocks));

    /// <summary>The quantile of the studentised range with infinite degrees of freedom, over the root of 2.</summary>
    public static double CriticalValue(int treatments)
    {
        double Excess(double range) => ChanceOfRangeBelow(range, treatments) - (1 - Comparison.Significance);
        return Brent.FindRoot(Excess, lowerBound: 1, upperBound: 16) / Math.Sqrt(2);
    }

    /// <summary>The longest stretches of ascending ranks in which no two differ significantly.</summary>
    public static IEnumerable<(int First, int Last)> Groups(double[] ascending, double criticalDifference)
    {
        int reached = 0;
        for (int first = 0; first < ascending.Length; first++)
        {
            int last = Array.FindLastIndex(ascending, rank => rank - ascending[first] < criticalDifference);
            if (last > first && last > reached)
                yield return (first, last);
            reached = last;
        }
    }

    /// <summary>Of so many standard normal values, any may be the least, and the rest lie within range of it.</summary>
    private static double ChanceOfRangeBelow(double range, int count)
    {
        double Density(double least)
        {
            double within = Normal.CDF(0, 1, least + range) - Normal.CDF(0, 1, least);
            return count * Normal.PDF(0, 1, least) * Math.Pow(within, count - 1);
        }

        return Integrate.GaussLegendre(Density, -8, 8, order: 128);
    }
}
