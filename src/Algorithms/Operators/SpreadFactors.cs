using System.Numerics;

namespace MoeaKit.Algorithms;

/// <summary>Quantiles of the spread factor of <see cref="Sbx"/>, whose distribution is cut off at a bound.</summary>
internal static class SpreadFactors
{
    private const double UsualIndex = 15;

    /// <param name="index">The distribution index.</param>
    /// <param name="quantiles">For each child, a uniform draw, which is replaced by the spread factor.</param>
    /// <param name="inverseLimits">For each child, 1 over the spread factor that would put it on its bound.</param>
    /// <param name="count">How many children there are. The spans must go on to the end of a whole vector.</param>
    public static void Find(double index, Span<double> quantiles, ReadOnlySpan<double> inverseLimits, int count)
    {
        if (index == UsualIndex)
        {
            FindByRoots(quantiles, inverseLimits, count);
            return;
        }
        for (int i = 0; i < count; i++)
        {
            double scaled = quantiles[i] * (2 - Math.Pow(Math.Min(inverseLimits[i], 1), index + 1));
            quantiles[i] = Math.Pow(scaled <= 1 ? scaled : 1 / (2 - scaled), 1 / (index + 1));
        }
    }

    /// <summary>
    /// Math.Pow would be most of the cost of a child. The 16th power and root need only squares and square roots,
    /// which round alike in vectors of any width.
    /// </summary>
    private static void FindByRoots(Span<double> quantiles, ReadOnlySpan<double> inverseLimits, int count)
    {
        Vector<double> one = Vector<double>.One;
        Vector<double> two = one + one;
        for (int i = 0; i < count; i += Vector<double>.Count)
        {
            Vector<double> power = Vector.Min(new Vector<double>(inverseLimits[i..]), one);
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            Vector<double> scaled = new Vector<double>(quantiles[i..]) * (two - power);
            Vector<long> contracts = Vector.LessThanOrEqual(scaled, one);
            Vector<double> factor = Vector.ConditionalSelect(contracts, scaled, one / (two - scaled));
            factor = Vector.SquareRoot(Vector.SquareRoot(factor));
            Vector.SquareRoot(Vector.SquareRoot(factor)).CopyTo(quantiles[i..]);
        }
    }
}
