using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// Puts points in order of one objective, stably and in O(n). <see cref="RadixOrder"/> does most of it, and a bucket
/// sort the rest: its first levels cut the range of values evenly, and deeper ones the range of their bit patterns,
/// which 64 bits soon exhaust.
/// </summary>
internal readonly ref struct SortedColumn
{
    private const int MostForInsertion = 24;
    private const int FewestForRadix = 64;
    private const int MostBuckets = 4096;
    private const int EvenLevels = 2;
    private const int CancellationMask = 0xFFFF;

    private readonly Scratch<Entry> memory;
    private readonly Scratch<int> counts;
    private readonly CancellationToken cancellationToken;

    public SortedColumn(int count, CancellationToken cancellationToken)
    {
        memory = new Scratch<Entry>(2 * count);
        counts = new Scratch<int>(Buckets(count));
        this.cancellationToken = cancellationToken;
    }

    /// <summary>One objective of the points, ascending. The result lasts until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<Entry> Sort(ReadOnlySpan<double> values, int objectives, int column)
    {
        Span<Entry> entries = memory.Span[..(memory.Span.Length / 2)];
        cancellationToken.ThrowIfCancellationRequested();
        Span<Entry> spare = memory.Span[entries.Length..];
        if (entries.Length >= FewestForRadix && RadixOrder.TrySort(values[column..], objectives, entries, spare))
        {
            SortWithinBuckets(entries);
            return entries;
        }

        for (int i = 0; i < entries.Length; i++)
        {
            if ((i & CancellationMask) == 0)
                cancellationToken.ThrowIfCancellationRequested();
            // Adding zero turns -0 into +0, so that equal values have equal bits.
            entries[i].Value = values[(i * objectives) + column] + 0.0;
            entries[i].Point = i;
        }

        SortByValue(entries);
        return entries;
    }

    /// <summary>Sorts a part of the last result by another objective.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SortAgain(Span<Entry> entries, ReadOnlySpan<double> values, int objectives, int column)
    {
        cancellationToken.ThrowIfCancellationRequested();
        foreach (ref Entry entry in entries)
            entry.Value = values[(entry.Point * objectives) + column] + 0.0;
        SortByValue(entries);
    }

    public void Dispose()
    {
        memory.Dispose();
        counts.Dispose();
    }

    private static int Buckets(int count) => Math.Min(2 * count, MostBuckets);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortWithinBuckets(Span<Entry> entries)
    {
        cancellationToken.ThrowIfCancellationRequested();
        for (int i = Ascending(entries); i < entries.Length; i += Ascending(entries[i..]))
        {
            int bucket = entries[i].Bucket;
            int start = i - 1;
            int end = i + 1;
            while (start > 0 && entries[start - 1].Bucket == bucket)
                start--;
            while (end < entries.Length && entries[end].Bucket == bucket)
                end++;
            SortByValue(entries[start..end]);
            i = end;
        }
    }

    /// <summary>How many entries are in order from the start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int Ascending(ReadOnlySpan<Entry> entries)
    {
        double last = double.NegativeInfinity;
        for (int i = 0; i < entries.Length; i++)
        {
            if (last > entries[i].Value)
                return i;
            last = entries[i].Value;
        }
        return entries.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SortByValue(Span<Entry> entries)
    {
        if (entries.Length <= MostForInsertion)
            InsertionSort(entries, entries);
        else
            BucketSort(entries, memory.Span[^entries.Length..], level: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BucketSort(Span<Entry> entries, Span<Entry> spare, int level)
    {
        double least = entries[0].Value;
        double most = least;
        foreach (ref Entry entry in entries)
        {
            least = double.MinNative(least, entry.Value);
            most = double.MaxNative(most, entry.Value);
        }
        if (least == most)
            return;

        Span<int> sizes = counts.Span[..Buckets(entries.Length)];
        sizes.Clear();
        double scale = (sizes.Length - 1) / (most - least);
        if (level < EvenLevels && double.IsNormal(scale))
            CutValues(entries, sizes, least, scale);
        else
            CutBitPatterns(entries, sizes, least, most);

        if (Scatter(entries, spare, sizes))
            SortCrowdedBuckets(spare, entries, level + 1);
        cancellationToken.ThrowIfCancellationRequested();
        InsertionSort(spare, entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CutValues(Span<Entry> entries, Span<int> sizes, double least, double scale)
    {
        foreach (ref Entry entry in entries)
            sizes[entry.Bucket = double.ConvertToIntegerNative<int>((entry.Value - least) * scale)]++;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CutBitPatterns(Span<Entry> entries, Span<int> sizes, double least, double most)
    {
        ulong first = OrderedBits(least);
        int shift = Math.Max(0, (int)ulong.Log2(OrderedBits(most) - first) + 1 - int.Log2(sizes.Length));
        foreach (ref Entry entry in entries)
            sizes[entry.Bucket = (int)((OrderedBits(entry.Value) - first) >> shift)]++;
    }

    private static ulong OrderedBits(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        return (ulong)(bits ^ ((bits >> 63) | long.MinValue));
    }

    /// <summary>
    /// Copies the entries in order of bucket, and tells whether any bucket is too crowded for insertion.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Scatter(ReadOnlySpan<Entry> source, Span<Entry> target, Span<int> sizes)
    {
        int start = 0;
        int room = 0;
        foreach (ref int slot in sizes)
        {
            int size = slot;
            slot = start;
            start += size;
            room |= MostForInsertion - size;
        }

        for (int i = 0; i < source.Length; i++)
        {
            if ((i & CancellationMask) == 0)
                cancellationToken.ThrowIfCancellationRequested();
            target[sizes[source[i].Bucket]++] = source[i];
        }
        return room < 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortCrowdedBuckets(Span<Entry> entries, Span<Entry> spare, int level)
    {
        for (int start = 0; start + MostForInsertion < entries.Length;)
        {
            int bucket = entries[start].Bucket;
            int end = start + 1;
            if (entries[start + MostForInsertion].Bucket == bucket)
            {
                while (end < entries.Length && entries[end].Bucket == bucket)
                    end++;
                BucketSort(entries[start..end], spare[start..end], level);
            }
            start = end;
        }
    }

    /// <summary>Sorts into a target, which may be the source itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void InsertionSort(ReadOnlySpan<Entry> source, Span<Entry> target)
    {
        for (int i = 0; i < source.Length; i++)
        {
            double value = source[i].Value;
            int point = source[i].Point;
            int place = i;
            for (; place > 0 && target[place - 1].Value > value; place--)
            {
                target[place].Value = target[place - 1].Value;
                target[place].Point = target[place - 1].Point;
            }
            target[place].Value = value;
            target[place].Point = point;
        }
    }

    /// <summary>A point's position in its set, and its value in the sorted objective.</summary>
    internal struct Entry
    {
        public double Value;
        public int Point;
        public int Bucket;
    }
}
