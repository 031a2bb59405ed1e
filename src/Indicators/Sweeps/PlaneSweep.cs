using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// Two objectives: one pass along x, after a sort. O(n log n). Points are laid out x, y, x, y..., minimised and
/// strictly inside the reference, and may be tied, repeated or dominated.
/// </summary>
internal static class PlaneSweep
{
    /// <summary>
    /// Sums run over this many points at a time, so that rounding errors do not pile up over millions.
    /// </summary>
    internal const int Block = 2048;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Volume(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> reference,
        CancellationToken cancellationToken = default
    )
    {
        using var column = new SortedColumn(values.Length / 2, cancellationToken);
        ReadOnlySpan<SortedColumn.Entry> byX = column.Sort(values, 2, 0);
        double right = reference[0];
        double low = reference[1];
        double area = 0;
        for (int start = 0; start < byX.Length; start += Block)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double part = 0;
            foreach (ref readonly SortedColumn.Entry x in byX.Slice(start, Math.Min(Block, byX.Length - start)))
            {
                double y = double.MinNative(values[(2 * x.Point) + 1], low);
                part += (right - x.Value) * (low - y);
                low = y;
            }
            area += part;
        }
        return area;
    }

    /// <summary>
    /// At any x, what lies between the lowest and the second lowest y so far belongs to the lowest point alone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Contributions(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> reference,
        Span<double> contributions,
        CancellationToken cancellationToken = default
    )
    {
        using var column = new SortedColumn(values.Length / 2, cancellationToken);
        ReadOnlySpan<SortedColumn.Entry> byX = column.Sort(values, 2, 0);
        contributions.Clear();
        double left = byX[0].Value;
        double low = reference[1];
        double high = low;
        int owner = 0;
        for (int i = 0; i < byX.Length; i++)
        {
            if ((i & (Block - 1)) == 0)
                cancellationToken.ThrowIfCancellationRequested();
            double x = byX[i].Value;
            double y = values[(2 * byX[i].Point) + 1];
            if (y >= high)
                continue;

            contributions[owner] += (x - left) * (high - low);
            left = x;
            if (y < low)
                (owner, low, high) = (byX[i].Point, y, low);
            else
                high = y;
        }
        contributions[owner] += (reference[0] - left) * (high - low);
    }
}
