using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Dominance;

/// <summary>Non-dominated sorting, by the method that suits the number of objectives and of points.</summary>
internal static class FrontSort
{
    /// <summary>
    /// Finds each point's front. With <paramref name="firstFrontOnly"/>, a dominated point may get any rank above 0.
    /// </summary>
    public static void Rank(
        ReadOnlySpan<double> values,
        int objectives,
        bool firstFrontOnly,
        Span<int> ranks,
        CancellationToken token
    )
    {
        if (objectives == 1)
            RankValues(values, ranks, token);
        else if (objectives == 2)
            PlanarFronts.Rank(values, firstFrontOnly, ranks, token);
        else
            RankDistinct(values, objectives, firstFrontOnly, ranks, token);
    }

    private static void RankDistinct(
        ReadOnlySpan<double> values,
        int objectives,
        bool firstFrontOnly,
        Span<int> ranks,
        CancellationToken token
    )
    {
        using var points = new DistinctPoints(values, objectives, token);
        using var found = new Scratch<int>(points.Count);
        bool isLarge = points.Count >= DividedSort.FewestPoints(objectives);
        if (objectives == 3)
            Bisect(new StaircaseFronts(points.Count), points, firstFrontOnly, found.Span, token);
        else if (isLarge)
            DividedSort.Rank(points, firstFrontOnly, found.Span, token);
        else
            Bisect(new BlockedFronts(points.Count, points.Width), points, firstFrontOnly, found.Span, token);
        points.Spread(found.Span, ranks);
    }

    private static void RankValues(ReadOnlySpan<double> values, Span<int> ranks, CancellationToken token)
    {
        using var column = new SortedColumn(values.Length, token);
        ReadOnlySpan<SortedColumn.Entry> sorted = column.Sort(values, 1, 0);
        for (int k = 0, rank = 0; k < sorted.Length; k++)
        {
            if (k > 0 && sorted[k].Value != sorted[k - 1].Value)
                rank++;
            ranks[sorted[k].Point] = rank;
        }
    }

    /// <summary>
    /// X. Zhang et al., "An Efficient Approach to Nondominated Sorting for Evolutionary Multiobjective Optimization".
    /// The fronts that dominate a point come before those that do not, so O(log k) tests find its own among k.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Bisect<TFronts>(
        TFronts fronts,
        in DistinctPoints points,
        bool firstFrontOnly,
        Span<int> ranks,
        CancellationToken token
    )
        where TFronts : struct, IFronts
    {
        try
        {
            for (int i = 0; i < ranks.Length; i++)
            {
                token.ThrowIfCancellationRequested();
                ReadOnlySpan<double> tail = points.Tails.Slice(i * points.Width, points.Width);
                int low = 0;
                int high = fronts.Count;
                while (low < high)
                {
                    int middle = (low + high) >>> 1;
                    if (fronts.Dominate(middle, tail))
                        low = middle + 1;
                    else
                        high = middle;
                }
                if (low == 0 || !firstFrontOnly)
                    fronts.Add(low, tail);
                ranks[i] = low;
            }
        }
        finally
        {
            fronts.Dispose();
        }
    }
}
