using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Dominance;

/// <summary>Orders points by their first objective, ties by the second, and so on. Copies keep their order.</summary>
internal static class LexicographicOrder
{
    /// <summary>Fills <paramref name="order"/> with the points' positions, least point first.</summary>
    /// <returns>Whether any two points are equal.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Sort(
        ReadOnlySpan<double> values,
        int objectives,
        Span<int> order,
        CancellationToken cancellationToken
    )
    {
        using var column = new SortedColumn(order.Length, cancellationToken);
        ReadOnlySpan<SortedColumn.Entry> entries = Sort(column, values, objectives, out bool hasCopies);
        for (int i = 0; i < entries.Length; i++)
            order[i] = entries[i].Point;
        return hasCopies;
    }

    /// <summary>The same order, in the column's memory. An entry's value may be of any objective.</summary>
    public static ReadOnlySpan<SortedColumn.Entry> Sort(
        in SortedColumn column,
        ReadOnlySpan<double> values,
        int objectives,
        out bool hasCopies
    )
    {
        Span<SortedColumn.Entry> entries = column.Sort(values, objectives, 0);
        hasCopies = BreakTies(column, entries, values, objectives, 1);
        return entries;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool BreakTies(
        in SortedColumn column,
        Span<SortedColumn.Entry> entries,
        ReadOnlySpan<double> values,
        int objectives,
        int next
    )
    {
        bool hasCopies = false;
        for (int end = 1; end < entries.Length; end++)
        {
            double value = entries[end - 1].Value;
            if (entries[end].Value != value)
                continue;
            if (next == objectives)
                return true;

            int start = end - 1;
            while (end < entries.Length && entries[end].Value == value)
                end++;
            Span<SortedColumn.Entry> tied = entries[start..end];
            column.SortAgain(tied, values, objectives, next);
            hasCopies |= BreakTies(column, tied, values, objectives, next + 1);
        }
        return hasCopies;
    }
}
