using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// Nearly sorts a column, with no branch that depends on its values: their range is cut evenly into far more buckets
/// than there are points, and the buckets' numbers go through a stable radix sort of two digits. O(n).
/// </summary>
internal static unsafe class RadixOrder
{
    private const int MostDigitBits = 13;

    /// <summary>
    /// Fills the entries in order of bucket. False if the range is nothing, or too wide for a double.
    /// </summary>
    /// <param name="column">The first value, and then one at every <paramref name="stride"/>.</param>
    /// <param name="stride">The number of objectives.</param>
    /// <param name="entries">One for each value.</param>
    /// <param name="spare">As long as the entries.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TrySort(
        ReadOnlySpan<double> column,
        int stride,
        Span<SortedColumn.Entry> entries,
        Span<SortedColumn.Entry> spare
    )
    {
        int count = entries.Length;
        int bits = Math.Min(int.Log2(count) / 2 + 4, MostDigitBits);
        int digits = 1 << bits;
        (double least, double most) = Range(column, stride);
        double scale = (digits * digits - 1) / (most - least);
        if (!double.IsNormal(scale))
            return false;

        using var counts = new Scratch<int>(2 * digits);
        counts.Span.Clear();
        fixed (double* values = column[..((count - 1) * stride + 1)])
        fixed (ulong* keys = MemoryMarshal.Cast<SortedColumn.Entry, ulong>(spare[..count]))
        fixed (int* starts = counts.Span)
        fixed (SortedColumn.Entry* sorted = entries)
        {
            Count(values, stride, count, least, scale, bits, (uint*)keys, starts);
            Accumulate(starts, digits);
            ByLowDigit((uint*)keys, count, (uint)digits - 1, starts, keys + count);
            ByHighDigit(keys + count, count, bits, starts + digits, values, stride, sorted);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Least, double Most) Range(ReadOnlySpan<double> column, int stride)
    {
        double least = column[0];
        double most = least;
        for (int at = 0; (uint)at < (uint)column.Length; at += stride)
        {
            least = double.MinNative(least, column[at]);
            most = double.MaxNative(most, column[at]);
        }
        return (least, most);
    }

    /// <summary>Finds each value's bucket, and counts the low digits and, after them, the high ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Count(
        double* values,
        nint stride,
        int count,
        double least,
        double scale,
        int bits,
        uint* buckets,
        int* lows
    )
    {
        int* highs = lows + (1 << bits);
        uint mask = (1u << bits) - 1;
        for (uint* end = buckets + count; buckets < end; buckets++, values += stride)
        {
            uint bucket = *buckets = (uint)double.ConvertToIntegerNative<int>((*values - least) * scale);
            lows[bucket & mask]++;
            highs[bucket >> bits]++;
        }
    }

    /// <summary>Turns both digits' counts into the places where they start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Accumulate(int* counts, nint digits)
    {
        int lowStart = 0;
        int highStart = 0;
        for (int* end = counts + digits; counts < end; counts++)
        {
            int lows = counts[0];
            int highs = counts[digits];
            counts[0] = lowStart;
            counts[digits] = highStart;
            lowStart += lows;
            highStart += highs;
        }
    }

    /// <summary>A key has the bucket in its upper half, and the point in its lower.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ByLowDigit(uint* buckets, int count, uint mask, int* starts, ulong* keys)
    {
        for (nint point = 0; point < count; point++)
        {
            uint bucket = buckets[point];
            keys[(uint)starts[bucket & mask]++] = ((ulong)bucket << 32) | (ulong)point;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ByHighDigit(
        ulong* keys,
        int count,
        int bits,
        int* starts,
        double* values,
        nint stride,
        SortedColumn.Entry* sorted
    )
    {
        for (ulong* end = keys + count; keys < end; keys++)
        {
            uint bucket = (uint)(*keys >> 32);
            uint point = (uint)*keys;
            SortedColumn.Entry* entry = sorted + (uint)starts[bucket >> bits]++;
            entry->Value = values[(nint)point * stride] + 0.0;
            entry->Point = (int)point;
            entry->Bucket = (int)bucket;
        }
    }
}
