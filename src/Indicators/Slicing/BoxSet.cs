using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MoeaKit.Indicators.Slicing;

/// <summary>
/// Boxes from the origin, clipped to a limit, with none inside another, descending lexicographically from the last
/// side. A box is padded with zeros to whole vectors. One joins in steps: <see cref="Stage"/>,
/// <see cref="CoversStaged"/>, <see cref="Admit"/>.
/// </summary>
internal sealed class BoxSet : IDisposable
{
    private readonly int width;
    private readonly int stride;

    // The limit, the staged box, then the members.
    private double[] cells;

    public BoxSet(int sides, int capacity = 16)
    {
        Sides = sides;
        width = Math.Max(sides - 1, 0) / Vector<double>.Count + 1;
        stride = width * Vector<double>.Count;
        cells = ArrayPool<double>.Shared.Rent(checked((capacity + 2) * stride));
        cells.AsSpan(0, stride).Clear();
    }

    public int Sides { get; }

    public int Count { get; private set; }

    public ReadOnlySpan<double> Limit => cells.AsSpan(0, stride);

    public ReadOnlySpan<double> Staged => cells.AsSpan(stride, stride);

    public ReadOnlySpan<double> this[int index] => cells.AsSpan((index + 2) * stride, stride);

    private ref Vector<double> Vectors =>
        ref Unsafe.As<double, Vector<double>>(ref MemoryMarshal.GetArrayDataReference(cells));

    /// <summary>The volume of a box's first <see cref="Sides"/> sides.</summary>
    public double VolumeOf(ReadOnlySpan<double> box)
    {
        double volume = 1;
        foreach (double side in box[..Sides])
            volume *= side;
        return volume;
    }

    /// <summary>Empties the set, and clips later boxes to the first sides of <paramref name="limit"/>.</summary>
    public void Reset(ReadOnlySpan<double> limit)
    {
        Count = 0;
        limit[..Sides].CopyTo(cells);
    }

    /// <summary>Empties the set, and leaves later boxes whole but for their extra sides.</summary>
    public void Reset()
    {
        Count = 0;
        cells.AsSpan(0, Sides).Fill(double.PositiveInfinity);
    }

    /// <summary>
    /// Adds a padded box at the end, unclipped and unchecked, within the capacity given at the start.
    /// </summary>
    public void Append(ReadOnlySpan<double> box) => box[..stride].CopyTo(cells.AsSpan((Count++ + 2) * stride));

    /// <summary>
    /// Clips a padded box of at least as many sides, and holds it ready. Returns whether it fills the limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Stage(ReadOnlySpan<double> box)
    {
        ref Vector<double> source = ref Unsafe.As<double, Vector<double>>(
            ref MemoryMarshal.GetReference(box[..stride])
        );
        ref Vector<double> limit = ref Vectors;
        Vector<long> shorter = Vector<long>.Zero;
        for (int v = 0; v < width; v++)
        {
            shorter |= Vector.LessThan(Unsafe.Add(ref source, v), Unsafe.Add(ref limit, v));
            Unsafe.Add(ref limit, width + v) = Vector.MinNative(Unsafe.Add(ref source, v), Unsafe.Add(ref limit, v));
        }
        return shorter == Vector<long>.Zero;
    }

    /// <summary>Whether the staged box is inside a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CoversStaged()
    {
        int step = width;
        ref Vector<double> staged = ref Unsafe.Add(ref Vectors, step);
        for (int at = Count * step; at > 0; at -= step)
            if (Covers(ref Unsafe.Add(ref staged, at), ref staged, step))
                return true;
        return false;
    }

    /// <summary>Puts the staged box, which no member covers, in its place, and drops the members inside it.</summary>
    public void Admit()
    {
        if ((Count + 3) * stride > cells.Length)
            Grow();
        int step = width;
        int end = (Count + 1) * step;
        int place = end;
        ref Vector<double> staged = ref Unsafe.Add(ref Vectors, step);
        while (place > step && Precedes(ref staged, ref Unsafe.Add(ref staged, place - step), Sides))
        {
            place -= step;
            Copy(ref Unsafe.Add(ref staged, place), ref Unsafe.Add(ref staged, place + step), step);
        }
        Copy(ref staged, ref Unsafe.Add(ref staged, place), step);

        // Only a box that comes later can be inside it.
        int count = Count + 1;
        for (int from = place + step, to = from; from <= end; from += step)
        {
            bool inside = Covers(ref staged, ref Unsafe.Add(ref staged, from), step);
            Copy(ref Unsafe.Add(ref staged, from), ref Unsafe.Add(ref staged, to), step);
            to += inside ? 0 : step;
            count -= inside ? 1 : 0;
        }
        Count = count;
    }

    /// <summary>
    /// Becomes the first <paramref name="count"/> of <paramref name="others"/>, but for number
    /// <paramref name="skipped"/>, clipped to <paramref name="limit"/>. Gives up and returns false if one of them fills
    /// it.
    /// </summary>
    public bool TryLimit(
        ReadOnlySpan<double> limit,
        BoxSet others,
        int count,
        int skipped,
        CancellationToken cancellationToken
    )
    {
        Reset(limit);

        // The later a box comes, the longer its other sides tend to be, so the more of the rest it covers.
        for (int i = count - 1; i >= 0; i--)
        {
            if (i == skipped)
                continue;
            cancellationToken.ThrowIfCancellationRequested();
            if (Stage(others[i]))
                return false;
            if (!CoversStaged())
                Admit();
        }
        return true;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Covers(ref Vector<double> outer, ref Vector<double> inner, int width)
    {
        Vector<long> shorter = Vector.LessThan(outer, inner);
        for (int v = 1; v < width; v++)
            shorter |= Vector.LessThan(Unsafe.Add(ref outer, v), Unsafe.Add(ref inner, v));
        return shorter == Vector<long>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Precedes(ref Vector<double> first, ref Vector<double> second, int sides)
    {
        ref double a = ref Unsafe.As<Vector<double>, double>(ref first);
        ref double b = ref Unsafe.As<Vector<double>, double>(ref second);
        int side = sides - 1;
        while (side > 0 && Unsafe.Add(ref a, side) == Unsafe.Add(ref b, side))
            side--;
        return Unsafe.Add(ref a, side) > Unsafe.Add(ref b, side);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(ref Vector<double> from, ref Vector<double> to, int width)
    {
        to = from;
        for (int v = 1; v < width; v++)
            Unsafe.Add(ref to, v) = Unsafe.Add(ref from, v);
    }

    private void Grow()
    {
        double[] larger = ArrayPool<double>.Shared.Rent(checked(2 * cells.Length));
        cells.CopyTo(larger, 0);
        ArrayPool<double>.Shared.Return(cells);
        cells = larger;
    }
}
