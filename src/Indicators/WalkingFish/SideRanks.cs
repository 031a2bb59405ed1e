using System.Buffers;
using MoeaKit.Indicators.Dominance;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>The boxes in descending order of each side, and from that the Rank heuristic. O(m n log n).</summary>
internal sealed class SideRanks : IDisposable
{
    private readonly int count;
    private readonly int sideCount;
    private readonly int[] descending;
    private readonly int[] longer;

    public SideRanks(BoxSet boxes, CancellationToken cancellationToken)
    {
        count = boxes.Count;
        sideCount = boxes.Sides;
        descending = ArrayPool<int>.Shared.Rent(count * boxes.Sides);
        longer = ArrayPool<int>.Shared.Rent(count * boxes.Sides);
        double[] keys = ArrayPool<double>.Shared.Rent(count);
        for (int side = 0; side < boxes.Sides; side++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Span<int> order = descending.AsSpan(side * count, count);
            for (int i = 0; i < count; i++)
                (keys[i], order[i]) = (-boxes[i][side], i);
            CancellableSort.Sort(keys.AsSpan(0, count), order, cancellationToken);
            for (int k = 0, ahead = 0; k < count; k++)
            {
                if (keys[k] != keys[ahead])
                    ahead = k;
                longer[order[k] * boxes.Sides + side] = ahead;
            }
        }
        ArrayPool<double>.Shared.Return(keys);
    }

    /// <summary>The boxes, from the longest in a side to the shortest.</summary>
    public ReadOnlySpan<int> Descending(int side) => descending.AsSpan(side * count, count);

    /// <summary>For each side, how many boxes are longer than this one.</summary>
    public ReadOnlySpan<int> Ahead(int box) => longer.AsSpan(box * sideCount, sideCount);

    /// <summary>
    /// Arranges all the sides so that the one in which the fewest boxes beat this box comes last, to be sliced first.
    /// </summary>
    public void Rank(int box, Span<int> sides)
    {
        ReadOnlySpan<int> ahead = Ahead(box);
        for (int side = 0; side < sides.Length; side++)
        {
            int place = side;
            for (; place > 0 && ahead[sides[place - 1]] < ahead[side]; place--)
                sides[place] = sides[place - 1];
            sides[place] = side;
        }
    }

    public void Dispose()
    {
        ArrayPool<int>.Shared.Return(descending);
        ArrayPool<int>.Shared.Return(longer);
    }
}
