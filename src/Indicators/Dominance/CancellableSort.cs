namespace MoeaKit.Indicators.Dominance;

/// <summary>A sort that can be stopped: short runs go to the library's sort, and are then merged. O(n log n).</summary>
internal static class CancellableSort
{
    private const int LongestRun = 1 << 15;

    /// <summary>Sorts the keys ascending, and the items with them.</summary>
    public static void Sort(Span<double> keys, Span<int> items, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (keys.Length <= LongestRun)
            keys.Sort(items);
        else
            MergeSort(keys, items, new double[keys.Length / 2], new int[keys.Length / 2], cancellationToken);
    }

    private static void MergeSort(
        Span<double> keys,
        Span<int> items,
        Span<double> spareKeys,
        Span<int> spareItems,
        CancellationToken cancellationToken
    )
    {
        if (keys.Length <= LongestRun)
        {
            Sort(keys, items, cancellationToken);
            return;
        }

        int half = keys.Length / 2;
        MergeSort(keys[..half], items[..half], spareKeys, spareItems, cancellationToken);
        MergeSort(keys[half..], items[half..], spareKeys, spareItems, cancellationToken);
        keys[..half].CopyTo(spareKeys);
        items[..half].CopyTo(spareItems);
        for (int left = 0, right = half, to = 0; left < half; to++)
        {
            if (to % LongestRun == 0)
                cancellationToken.ThrowIfCancellationRequested();
            (keys[to], items[to]) =
                right < keys.Length && keys[right] < spareKeys[left]
                    ? (keys[right], items[right++])
                    : (spareKeys[left], spareItems[left++]);
        }
    }
}
