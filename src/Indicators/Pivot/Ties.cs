using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// Equal contributions, such as those of mirrored points, round differently. This makes the least ones equal again.
/// </summary>
internal static class Ties
{
    /// <summary>
    /// A contribution within this factor of the least ties with it: above the rounding error, and far below the
    /// promised accuracy.
    /// </summary>
    public const double Factor = 1 + 1e-11;

    /// <summary>Gives one value to all the contributions that tie for least, and returns the first of them.</summary>
    [MethodImpl(Compile.Hot)]
    public static Contributor LevelLeast(Span<double> contributions)
    {
        double least = double.PositiveInfinity;
        foreach (double contribution in contributions)
            least = double.MinNative(least, contribution);
        int first = 0;
        for (int i = contributions.Length - 1; i >= 0; i--)
            if (contributions[i] <= least * Factor)
                (contributions[i], first) = (least, i);
        return new Contributor(first, least);
    }
}
