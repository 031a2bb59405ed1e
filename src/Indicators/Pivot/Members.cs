using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// The points that reach a box, as the first few of one list of indices. A sub-box reorders its parent's part of the
/// list in place, so memory is linear in the points however deep the cuts go.
/// </summary>
internal readonly unsafe struct Members<T>(PackedSet<T> set) : IDisposable
    where T : unmanaged, ILanes<T>
{
    private const int MostSifted = 64;

    private readonly T* points = set.Points;
    private readonly int siftUntil = set.Objectives switch
    {
        <= 8 => 12,
        <= 16 => 24,
        _ => MostSifted,
    };
    private readonly AlignedScratch<int> list = new(set.Count);
    private readonly AlignedScratch<T> sifted = new(MostSifted);

    /// <summary>
    /// The count above which to <see cref="Sift"/>. Dominated members change no result but keep a box from becoming a
    /// leaf, which costs more the more objectives there are.
    /// </summary>
    public int SiftAbove { get; } =
        set.Objectives switch
        {
            <= 8 => 60,
            <= 16 => 24,
            _ => 10,
        };

    public int* Indices => list.Items;

    [MethodImpl(Compile.Hot)]
    public void SelectAll()
    {
        for (int i = 0; i < list.Capacity; i++)
            Indices[i] = i;
    }

    /// <summary>
    /// Lists the points, other than one, that reach a box with the upper corner <paramref name="high"/>, and counts
    /// them.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public int SelectRivals(int index, T high)
    {
        T* point = points;
        int* indices = Indices;
        int count = 0;
        for (int i = 0, all = list.Capacity; i < all; i++, point++)
        {
            if (i == index)
                continue;
            indices[count] = i;
            count += PackedSet<T>.Reaches(*point, high) ? 1 : 0;
        }
        return count;
    }

    /// <summary>
    /// Moves the members that are better than <paramref name="cut"/> in an objective to the front, and counts them.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public int MoveToFront(int count, int objective, double cut)
    {
        double* values = (double*)points + objective;
        int* indices = Indices;
        nint front = 0;
        for (nint i = 0; i < count; i++)
        {
            int index = indices[i];
            indices[i] = indices[front];
            indices[front] = index;
            front += cut > values[(nint)index * T.Count] ? 1 : 0;
        }
        return (int)front;
    }

    /// <summary>
    /// Moves members that are dominated or repeated inside the box to the back, and counts the rest. It gives up once
    /// it has met <see cref="siftUntil"/> that do not dominate each other, so its time is linear.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public int Sift(int count, T low, CancellationToken cancellationToken)
    {
        T* front = sifted.Items;
        int* indices = Indices;
        for (int kept = 0; kept < count && kept < siftUntil && !cancellationToken.IsCancellationRequested;)
        {
            T point = front[kept] = T.Max(points[indices[kept]], low);
            int k = 0;
            while (T.Below(point, front[k]) != 0 && T.Below(front[k], point) != 0)
                k++;
            if (k == kept)
            {
                kept++;
                continue;
            }

            int loser = kept;
            if (T.Below(point, front[k]) != 0)
            {
                // The newcomer wins. It stays outside the front for another turn, since it may dominate others too.
                loser = --kept;
                front[k] = front[loser];
                (indices[k], indices[loser]) = (indices[loser], indices[k]);
            }
            count--;
            (indices[loser], indices[count]) = (indices[count], indices[loser]);
        }
        return count;
    }

    /// <summary>
    /// The member that seems to leave the fewest others ahead of it: the one that covers most of the box, with each
    /// side that stops short of <paramref name="low"/> weighted by the share of members that stop short there.
    /// </summary>
    /// <remarks>
    /// The members that reach the low face are all ahead of a pivot that does not, however little volume it loses by
    /// that. By volume alone, fronts that crowd against the faces take several times as long.
    /// </remarks>
    [MethodImpl(Compile.Inline)]
    public T ChoosePivot(int count, T low, T high)
    {
        int* indices = Indices;
        T stopShort = default;
        T one = T.All(1);
        for (long i = 0; i < count; i++)
            stopShort += T.OneWhereBelow(low, points[indices[i]]);
        T reach = one - stopShort * T.All(1.0 / count);

        // The position rides in the volume's low bits, which spares a branch that cannot be predicted.
        const long PositionBits = int.MaxValue;
        double largest = 0;
        for (long i = 0; i < count; i++)
        {
            T point = points[indices[i]];
            T weights = one - reach * T.OneWhereBelow(low, point);
            long volume = BitConverter.DoubleToInt64Bits(T.Product(weights * (high - T.Max(point, low))));
            largest = double.MaxNative(largest, BitConverter.Int64BitsToDouble((volume & ~PositionBits) | i));
        }
        return points[indices[BitConverter.DoubleToInt64Bits(largest) & PositionBits]];
    }

    public void Dispose()
    {
        list.Dispose();
        sifted.Dispose();
    }
}
