using MathNet.Numerics.Statistics;

namespace MoeaKit.Runner.Scoring;

/// <summary>
/// The mean and deviation of some scores, the same in any order. MathNet's running mean rounds at every step, so that
/// counts with one total get different means, and a tie gets a winner. Its deviation of equal values need not be 0.
/// </summary>
internal static class Moments
{
    /// <summary>NaN for no values.</summary>
    public static double Mean(double[] values)
    {
        if (values.Length == 0)
            return double.NaN;
        double[] sorted = [.. values.Order()];
        double unit = UnitOf(sorted);
        return Math.Clamp(sorted.Sum(value => value / unit) / sorted.Length * unit, sorted[0], sorted[^1]);
    }

    /// <summary>The sample standard deviation. NaN for fewer than two values.</summary>
    public static double StandardDeviation(double[] values)
    {
        if (values.Length < 2)
            return double.NaN;
        double[] sorted = [.. values.Order()];
        double unit = UnitOf(sorted);
        return unit * sorted.Select(value => value / unit - sorted[0] / unit).StandardDeviation();
    }

    /// <summary>
    /// A power of two near the largest size. Dividing by it rounds nothing, and keeps sums and squares in range.
    /// </summary>
    private static double UnitOf(double[] sorted) =>
        Math.Max(-sorted[0], sorted[^1]) is > 0 and < double.PositiveInfinity and var size
            ? Math.ScaleB(1, Math.ILogB(size))
            : 1;
}
