using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MoeaKit.Indicators.Updating;

/// <summary>A corner for each id, stored objective by objective so that one vector compares several ids.</summary>
/// <param name="objectives">The length of a corner.</param>
/// <param name="vacant">Every value of an id that is not in use.</param>
internal sealed class Columns(int objectives, double vacant)
{
    /// <summary>How many ids are compared at a time, a bit for each.</summary>
    public const int Block = 32;

    private double[] values = [];
    private int[] found = [];
    private uint[] marks = [];
    private int capacity;
    private int used;

    public double this[int id, int objective] => values[objective * capacity + id];

    /// <summary>Makes room for a number of ids that is a multiple of <see cref="Block"/>.</summary>
    public void Grow(int ids)
    {
        double[] larger = new double[ids * objectives];
        Array.Fill(larger, vacant);
        for (int j = 0; j < objectives; j++)
            Array.Copy(values, j * capacity, larger, j * ids, capacity);
        (values, found, marks, capacity) = (larger, new int[ids], new uint[ids / Block], ids);
    }

    public void Set(int id, int objective, double value) => values[objective * capacity + id] = value;

    public void Set(int id, ReadOnlySpan<double> corner)
    {
        used = Math.Max(used, id + 1);
        for (int j = 0; j < objectives; j++)
            Set(id, j, corner[j]);
    }

    public void Remove(int id)
    {
        for (int j = 0; j < objectives; j++)
            Set(id, j, vacant);
    }

    /// <summary>
    /// Finds the ids whose values exceed a corner's in exactly one objective; false if one exceeds it in none.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TryFindAboveOnce(ReadOnlySpan<double> corner, int ignored, int alsoIgnored, out ReadOnlySpan<int> ids)
    {
        ids = [];
        int blocks = (used + Block - 1) / Block;
        int count = 0;
        for (int block = 0; block < blocks; block++)
        {
            (uint once, uint twice, _) = Tally(corner, block * Block, above: true);
            uint heeded = ~(Bit(ignored, block) | Bit(alsoIgnored, block));
            if ((heeded & ~once) != 0)
                return false;
            marks[block] = heeded & ~twice;
        }
        for (int block = 0; block < blocks; block++)
            count = List(marks[block], block * Block, count);
        ids = found.AsSpan(0, count);
        return true;
    }

    /// <summary>The ids whose values are all below a corner's. The next search overwrites them.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ReadOnlySpan<int> Below(ReadOnlySpan<double> corner) => Search(corner, everywhere: true);

    /// <summary>The ids with no value below a corner's.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ReadOnlySpan<int> NowhereBelow(ReadOnlySpan<double> corner) => Search(corner, everywhere: false);

    /// <summary>A bit for each of eight values that is above, or below, a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Compare(ref double start, nuint at, double limit, bool above)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Vector512<double> eight = Vector512.LoadUnsafe(ref start, at);
            Vector512<double> limits = Vector512.Create(limit);
            return (uint)(
                above
                    ? Vector512.GreaterThan(eight, limits).ExtractMostSignificantBits()
                    : Vector512.LessThan(eight, limits).ExtractMostSignificantBits()
            );
        }

        uint bits = 0;
        for (int first = 0; first < 8; first += Vector<double>.Count)
        {
            Vector<double> some = Vector.LoadUnsafe(ref start, at + (nuint)first);
            Vector<double> limits = new(limit);
            Vector<long> mask = above ? Vector.GreaterThan(some, limits) : Vector.LessThan(some, limits);
            bits |=
                (
                    Vector<long>.Count == 2
                        ? mask.AsVector128().ExtractMostSignificantBits()
                        : mask.AsVector256().ExtractMostSignificantBits()
                ) << first;
        }
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bit(int id, int block) => id >= 0 && id / Block == block ? 1u << id : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Search(ReadOnlySpan<double> corner, bool everywhere)
    {
        int count = 0;
        for (int first = 0; first < used; first += Block)
        {
            (uint once, _, uint always) = Tally(corner, first, above: false);
            count = List(everywhere ? always : ~once, first, count);
        }
        return found.AsSpan(0, count);
    }

    /// <summary>
    /// Which ids of a block are above, or below, a corner in at least one objective, in at least two, and in all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (uint Once, uint Twice, uint Always) Tally(ReadOnlySpan<double> corner, int first, bool above)
    {
        uint once = 0;
        uint twice = 0;
        uint always = uint.MaxValue;
        foreach (double limit in corner[..objectives])
        {
            ref double start = ref values[first];
            uint bits =
                Compare(ref start, 0, limit, above)
                | Compare(ref start, 8, limit, above) << 8
                | Compare(ref start, 16, limit, above) << 16
                | Compare(ref start, 24, limit, above) << 24;
            (once, twice, always) = (once | bits, twice | (once & bits), always & bits);
            first += capacity;
        }
        return (once, twice, always);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int List(uint hits, int first, int count)
    {
        for (; hits != 0; hits &= hits - 1)
            found[count++] = first + BitOperations.TrailingZeroCount(hits);
        return count;
    }
}
