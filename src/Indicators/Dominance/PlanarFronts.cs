using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// Two objectives: M. Jensen, "Reducing the Run-Time Complexity of Multiobjective EAs". In lexicographic order a
/// front's latest member is its best in y, and those bests rise from front to front. O(n log k) for k fronts, after
/// the sort.
/// </summary>
internal static class PlanarFronts
{
    private const int Batch = 16;

    /// <summary>With <paramref name="firstFrontOnly"/>, every dominated point gets 1.</summary>
    public static void Rank(ReadOnlySpan<double> values, bool firstFrontOnly, Span<int> ranks, CancellationToken token)
    {
        using var column = new SortedColumn(ranks.Length, token);
        ReadOnlySpan<SortedColumn.Entry> sorted = LexicographicOrder.Sort(column, values, objectives: 2, out _);
        ReadOnlySpan<Point> points = MemoryMarshal.Cast<double, Point>(values);
        if (firstFrontOnly)
            Filter(points, sorted, ranks);
        else
            Rank(points, sorted, ranks, token);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Filter(ReadOnlySpan<Point> points, ReadOnlySpan<SortedColumn.Entry> sorted, Span<int> ranks)
    {
        ranks.Clear();
        Point best = points[sorted[0].Point];
        foreach (ref readonly SortedColumn.Entry entry in sorted)
        {
            Point point = points[entry.Point];
            if (point.Y < best.Y)
                best = point;
            else if (point.X > best.X || point.Y > best.Y)
                ranks[entry.Point] = 1;
        }
    }

    /// <summary>
    /// A batch of points is bisected together, so that no search waits for another. Each point of the batch can then
    /// put a later one back by one front at most.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rank(
        ReadOnlySpan<Point> points,
        ReadOnlySpan<SortedColumn.Entry> sorted,
        Span<int> ranks,
        CancellationToken token
    )
    {
        using var memory = new Scratch<double>(points.Length);
        Span<double> bests = memory.Span;
        Span<Search> searches = stackalloc Search[Batch];
        Point previous = new(double.NaN, double.NaN);
        for (int start = 0, fronts = 0, rank = 0; start < sorted.Length; start += Batch)
        {
            token.ThrowIfCancellationRequested();
            ReadOnlySpan<SortedColumn.Entry> batch = sorted.Slice(start, Math.Min(Batch, sorted.Length - start));
            for (int k = 0; k < batch.Length; k++)
                searches[k] = new Search { Y = points[batch[k].Point].Y };
            if (fronts > 1)
                Bisect(bests[..fronts], searches[..batch.Length]);
            for (int k = 0; k < batch.Length; k++)
            {
                Point point = points[batch[k].Point];
                if (point.X != previous.X || point.Y != previous.Y)
                {
                    rank = searches[k].Front;
                    while (rank < fronts && bests[rank] <= point.Y)
                        rank++;
                    bests[rank] = point.Y;
                    if (rank == fronts)
                        fronts++;
                }
                ranks[batch[k].Point] = rank;
                previous = point;
            }
        }
    }

    /// <summary>
    /// Counts the bests that are at most each y, by arithmetic, since branches could not be predicted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Bisect(ReadOnlySpan<double> bests, Span<Search> searches)
    {
        for (int choices = bests.Length + 1; choices > 1; choices -= choices / 2)
        {
            int half = choices / 2;
            ReadOnlySpan<double> middles = bests[(half - 1)..];
            foreach (ref Search search in searches)
                search.Front += half & -(search.Y >= middles[search.Front] ? 1 : 0);
        }
    }

    private struct Search
    {
        public double Y;
        public int Front;
    }

    private readonly record struct Point(double X, double Y);
}
