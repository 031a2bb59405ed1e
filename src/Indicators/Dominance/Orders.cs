using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// Some of the <see cref="DistinctPoints"/>, listed once in the order of each of several objectives. Ties are in
/// lexicographic order, so an earlier point is no worse than a later one just where it is listed first.
/// </summary>
internal readonly ref struct Orders
{
    private readonly Scratch<int> lists;

    private Orders(int count, int objectives)
    {
        Count = count;
        Objectives = objectives;

        // Selecting writes one place past the last point that it keeps.
        lists = new Scratch<int>(count * objectives + 1);
    }

    public int Count { get; }

    public int Objectives { get; }

    public Span<int> this[int objective] => lists.Span.Slice(objective * Count, Count);

    /// <summary>All the points, by each value of their tails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Orders Of(in DistinctPoints points, CancellationToken cancellationToken)
    {
        var orders = new Orders(points.Count, points.Width);
        using var column = new SortedColumn(points.Count, cancellationToken);
        for (int j = 0; j < points.Width; j++)
        {
            ReadOnlySpan<SortedColumn.Entry> sorted = column.Sort(points.Tails, points.Width, j);
            Span<int> list = orders[j];
            for (int k = 0; k < list.Length; k++)
                list[k] = sorted[k].Point;
        }
        return orders;
    }

    /// <summary>The first few lists, with only the <paramref name="count"/> points that are marked with a 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Orders Select(ReadOnlySpan<byte> marks, int count, int objectives)
    {
        var selected = new Orders(count, objectives);
        Span<int> kept = selected.lists.Span;
        int next = 0;
        foreach (int point in lists.Span[..(objectives * Count)])
        {
            kept[next] = point;
            next += marks[point];
        }
        return selected;
    }

    public void Dispose() => lists.Dispose();
}
