using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// One of each point of a set, in lexicographic order. There a point dominates another just when it comes earlier and
/// is no worse in the objectives after the first, so only those are kept: the point's tail.
/// </summary>
internal readonly ref struct DistinctPoints
{
    private readonly Scratch<int> order;
    private readonly Scratch<double> tails;

    /// <summary>There must be at least two objectives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DistinctPoints(ReadOnlySpan<double> values, int objectives, CancellationToken cancellationToken)
    {
        Width = objectives - 1;
        order = new Scratch<int>(values.Length / objectives);
        tails = new Scratch<double>(order.Span.Length * Width);
        if (LexicographicOrder.Sort(values, objectives, order.Span, cancellationToken))
            MarkCopies(values, objectives);

        Span<double> kept = tails.Span;
        int length = 0;
        foreach (int point in order.Span)
        {
            if (point < 0)
                continue;
            foreach (double value in values.Slice(point * objectives + 1, objectives - 1))
                kept[length++] = value;
        }
        Count = length / Width;
        Tails = kept[..length];
    }

    public int Count { get; }

    /// <summary>The number of values in a tail.</summary>
    public int Width { get; }

    /// <summary>Every tail, one after another.</summary>
    public ReadOnlySpan<double> Tails { get; }

    /// <summary>Gives each point of the original set the rank of its distinct point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(ReadOnlySpan<int> distinctRanks, Span<int> ranks)
    {
        int place = -1;
        foreach (int point in order.Span)
        {
            if (point < 0)
                ranks[~point] = distinctRanks[place];
            else
                ranks[point] = distinctRanks[++place];
        }
    }

    public void Dispose()
    {
        order.Dispose();
        tails.Dispose();
    }

    /// <summary>Complements the position of each point that equals the one before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkCopies(ReadOnlySpan<double> values, int objectives)
    {
        Span<int> points = order.Span;
        for (int k = points.Length - 1; k > 0; k--)
        {
            int at = points[k] * objectives;
            int before = points[k - 1] * objectives;
            int j = 0;
            while (j < objectives && values[at + j] == values[before + j])
                j++;
            if (j == objectives)
                points[k] = ~points[k];
        }
    }
}
