using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MoeaKit.Indicators.Pivot;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// Points in x, y and z of which none dominates another, in order of z. They are held as ranks, which have no ties and
/// fit sixteen to a vector. A removed point leaves a gap, which a later one fills.
/// </summary>
internal unsafe struct SpaceFront : IDisposable
{
    /// <summary>How far past its last place <see cref="SelectRivals"/> may write.</summary>
    public const int SparePlaces = 4;

    private const int Lanes = 16;
    private const int Word = 64;

    private readonly AlignedScratch<short> memory;
    private readonly short* xs;
    private readonly short* ys;
    private readonly short* zs;

    /// <summary>The rank of the reference, which also marks a gap.</summary>
    private readonly short none;

    public SpaceFront(int points)
    {
        int length = Word * (points / Word + 1) + Lanes;
        none = (short)(points + 1);
        memory = new AlignedScratch<short>(Lanes + 3 * length);
        memory.Span.Fill(none);

        // Shifting a block reads the place before it.
        xs = memory.Items + Lanes;
        ys = xs + length;
        zs = ys + length;
    }

    /// <summary>The places in use, gaps included.</summary>
    public int Length { get; private set; }

    public readonly Ranks this[int place] => new(xs[place], ys[place], zs[place]);

    /// <summary>
    /// The far corner of the box that holds a point's contribution: in each objective, the nearest member that is
    /// ahead of the point in the other two. Also counts the places below the point in z.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Ranks Enclose(Ranks point, out int place)
    {
        Vector256<short> x = Vector256.Create(point.X);
        Vector256<short> y = Vector256.Create(point.Y);
        Vector256<short> z = Vector256.Create(point.Z);
        Vector256<ushort> right = Vector256.Create((ushort)none);
        Vector256<ushort> top = right;
        Vector256<ushort> ceiling = right;
        int below = 0;
        for (nint at = 0, end = Length; at < end; at += Lanes)
        {
            Vector256<short> theirX = Vector256.Load(xs + at);
            Vector256<short> theirY = Vector256.Load(ys + at);
            Vector256<short> theirZ = Vector256.Load(zs + at);
            Vector256<short> behindInX = Vector256.GreaterThan(theirX, x);
            Vector256<short> behindInY = Vector256.GreaterThan(theirY, y);
            Vector256<short> behindInZ = Vector256.GreaterThan(theirZ, z);

            // Without a sign, a true comparison is above every rank.
            right = Vector256.Min(right, (theirX | behindInY | behindInZ).AsUInt16());
            top = Vector256.Min(top, (theirY | behindInX | behindInZ).AsUInt16());
            ceiling = Vector256.Min(ceiling, (theirZ | behindInX | behindInY).AsUInt16());
            below += BitOperations.TrailingZeroCount(behindInZ.AsByte().ExtractMostSignificantBits());
        }
        place = below / sizeof(short);
        return new Ranks(Least(right), Least(top), Least(ceiling));
    }

    /// <summary>
    /// Lists the places of the members that reach the box with the given far corner, and counts them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int SelectRivals(Ranks corner, int* places)
    {
        Vector256<short> x = Vector256.Create(corner.X);
        Vector256<short> y = Vector256.Create(corner.Y);
        Vector256<short> z = Vector256.Create(corner.Z);
        int* next = places;
        for (int at = 0, end = Length; at < end; at += Word)
        {
            ulong inside = Inside(at, x, y, z) | ((ulong)Inside(at + 2 * Lanes, x, y, z) << (2 * Lanes));

            // Four at a time, whether or not there are so many, spares most of the mispredicted branches.
            int* stop = next + BitOperations.PopCount(inside);
            do
            {
                next[0] = at + Take(ref inside);
                next[1] = at + Take(ref inside);
                next[2] = at + Take(ref inside);
                next[3] = at + Take(ref inside);
                next += SparePlaces;
            } while (next < stop);
            next = stop;
        }
        return (int)(next - places);
    }

    /// <summary>Removes the member at a place if a point dominates it, with no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void RemoveIfDominated(int place, Ranks member, Ranks point)
    {
        int dominated = ((point.X - member.X) & (point.Y - member.Y) & (point.Z - member.Z)) >> 31;
        xs[place] = (short)(member.X + ((none - member.X) & dominated));
        ys[place] = (short)(member.Y + ((none - member.Y) & dominated));
    }

    /// <summary>Moves the members from a place to the next gap up by one, and puts the point there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int place, Ranks point)
    {
        Vector256<short> gaps = Vector256.Create(none);
        for (int at = place; ; at += Lanes)
        {
            uint found = Vector256.Equals(Vector256.Load(xs + at), gaps).AsByte().ExtractMostSignificantBits();
            int gap = BitOperations.TrailingZeroCount(found) / sizeof(short);
            Vector256<short> kept = Vector256.GreaterThan(Vector256<short>.Indices, Vector256.Create((short)gap));
            short x = Shift(xs + at, point.X, kept);
            short y = Shift(ys + at, point.Y, kept);
            point = new Ranks(x, y, Shift(zs + at, point.Z, kept));
            if (found == 0)
                continue;
            Length = Math.Max(Length, at + gap + 1);
            return;
        }
    }

    public readonly void Dispose() => memory.Dispose();

    /// <summary>Moves a block's lanes up by one, but for those kept, and returns what its last lane held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static short Shift(short* block, short first, Vector256<short> kept)
    {
        short last = block[Lanes - 1];
        Vector256.ConditionalSelect(kept, Vector256.Load(block), Vector256.Load(block - 1)).Store(block);
        *block = first;
        return last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Take(ref ulong bits)
    {
        int lowest = BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return lowest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static short Least(Vector256<ushort> ranks)
    {
        Vector128<ushort> least = Vector128.Min(ranks.GetLower(), ranks.GetUpper());
        least = Vector128.Min(least, Vector128.Shuffle(least.AsInt32(), Vector128.Create(2, 3, 0, 1)).AsUInt16());
        least = Vector128.Min(least, Vector128.Shuffle(least.AsInt32(), Vector128.Create(1, 0, 3, 2)).AsUInt16());
        return (short)Vector128.Min(least, (least.AsUInt32() >> 16).AsUInt16()).ToScalar();
    }

    /// <summary>A bit for each of 32 places whose member is below the corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint Inside(int at, Vector256<short> x, Vector256<short> y, Vector256<short> z) =>
        Vector256.NarrowWithSaturation(Below(at, x, y, z), Below(at + Lanes, x, y, z)).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector256<short> Below(int at, Vector256<short> x, Vector256<short> y, Vector256<short> z) =>
        Vector256.LessThan(Vector256.Load(xs + at), x)
        & Vector256.LessThan(Vector256.Load(ys + at), y)
        & Vector256.LessThan(Vector256.Load(zs + at), z);

    /// <summary>A point's rank in each objective, from 1.</summary>
    internal readonly record struct Ranks(short X, short Y, short Z);
}
