namespace MoeaKit.Runner.Reporting;

/// <summary>Keeps items at even steps through a stream of unknown length, in memory for twice its size.</summary>
internal sealed class EvenSample<T>(int size)
{
    private List<T> kept = [];
    private long stride = 1;

    public long Seen { get; private set; }

    /// <summary>All that were added, or as many as the size allows, in their order.</summary>
    public T[] Items
    {
        get
        {
            int count = Math.Min(size, kept.Count);
            return [.. Enumerable.Range(0, count).Select(i => kept[(int)((long)i * kept.Count / count)])];
        }
    }

    public void Add(IEnumerable<T> items)
    {
        foreach (T item in items)
        {
            if (Seen++ % stride == 0)
                kept.Add(item);
            if (kept.Count < 2 * size)
                continue;
            kept = [.. kept.Where((_, i) => i % 2 == 0)];
            stride *= 2;
        }
    }
}
