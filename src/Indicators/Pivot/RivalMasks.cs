using System.Numerics;
using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// Finds the rivals that may reach a box 64 at a time, as the bitmaps of K.-L. Tan, P.-K. Eng and B. C. Ooi,
/// "Efficient Progressive Skyline Computation". Each objective is cut into bands with equal shares of the points, and
/// a band's mask has the points in it or before it. O(n d / 64) a search, in many objectives, where a k-d tree prunes
/// almost nothing.
/// </summary>
internal sealed unsafe class RivalMasks<T> : IDisposable
    where T : unmanaged, ILanes<T>
{
    private const int Bands = 64;
    private const int FewestPoints = 200;
    private const int MostPoints = 8192;
    private const int FewestObjectives = 5;

    private readonly PackedSet<T> set;
    private readonly int words;

    /// <summary>By word, then by objective, then by band.</summary>
    private readonly AlignedScratch<ulong> masks;

    /// <summary>By point, then by objective.</summary>
    private readonly AlignedScratch<byte> bands;

    [MethodImpl(Compile.Hot)]
    private RivalMasks(PackedSet<T> set, ReadOnlySpan<double> values)
    {
        this.set = set;
        words = (set.Count + 63) / 64;
        masks = new(words * set.Objectives * Bands);
        bands = new(set.Count * set.Objectives);
        masks.Span.Clear();
        using var column = new SortedColumn(set.Count, CancellationToken.None);
        for (int j = 0; j < set.Objectives; j++)
            Fill(j, column.Sort(values, set.Objectives, j));
    }

    /// <summary>Null where plain passes or a <see cref="PointTree{T}"/> are faster.</summary>
    public static RivalMasks<T>? Over(PackedSet<T> set, in Job job) =>
        set.Objectives >= FewestObjectives && set.Count is >= FewestPoints and <= MostPoints
            ? new(set, job.Values)
            : null;

    /// <inheritdoc cref="PackedSet{T}.FreeCorner"/>
    [MethodImpl(Compile.Hot)]
    public T FreeCorner(int index)
    {
        int objectives = set.Objectives;
        T* points = set.Points;
        T point = points[index];
        T high = set.Reference;
        int* rows = stackalloc int[PointSet.MaxObjectives];
        for (int j = 0; j < objectives; j++)
            rows[j] = j * Bands + Bands - 1;

        ulong* mask = masks.Items;
        for (int word = 0; word < words; word++, mask += objectives * Bands)
        {
            ulong rivals = word == index >> 6 ? ~(1UL << index) : ulong.MaxValue;
            for (int j = 0; j < objectives; j++)
                rivals &= mask[rows[j]];
            while (rivals != 0)
            {
                int rival = 64 * word + BitOperations.TrailingZeroCount(rivals);
                rivals &= rivals - 1;
                if (!PackedSet<T>.Reaches(points[rival], high))
                    continue;

                int j = PackedSet<T>.BestCut(point, points[rival], high);
                if (j < 0)
                    return point;
                high = set.Lower(high, points[rival], j);
                rivals &= mask[rows[j] = j * Bands + bands.Items[rival * objectives + j]];
            }
        }
        return high;
    }

    public void Dispose()
    {
        masks.Dispose();
        bands.Dispose();
    }

    [MethodImpl(Compile.Hot)]
    private void Fill(int objective, ReadOnlySpan<SortedColumn.Entry> sorted)
    {
        int objectives = set.Objectives;
        int stride = objectives * Bands;
        ulong* first = masks.Items + objective * Bands;
        for (int band = 0, k = 0; band < Bands; band++)
        {
            for (int end = (band + 1) * sorted.Length / Bands; k < end; k++)
            {
                int point = sorted[k].Point;
                bands.Items[point * objectives + objective] = (byte)band;
                first[(point >> 6) * stride + band] |= 1UL << point;
            }
        }
        for (ulong* row = first; row < first + words * stride; row += stride)
            for (int band = 1; band < Bands; band++)
                row[band] |= row[band - 1];
    }
}
