using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MoeaKit.Indicators.Dominance;

/// <summary>The keys of one node of a search tree, compared all at once. An empty slot holds NaN.</summary>
[InlineArray(Slots)]
internal struct KeyBlock
{
    public const int Slots = 16;

    private double first;

    /// <summary>Bit i is set where slot i is at most the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint AtMost(double limit)
    {
        Vector256<double> limits = Vector256.Create(limit);
        return Vector256.LessThanOrEqual(Quarter(0), limits).ExtractMostSignificantBits()
            | (Vector256.LessThanOrEqual(Quarter(1), limits).ExtractMostSignificantBits() << 4)
            | (Vector256.LessThanOrEqual(Quarter(2), limits).ExtractMostSignificantBits() << 8)
            | (Vector256.LessThanOrEqual(Quarter(3), limits).ExtractMostSignificantBits() << 12);
    }

    /// <summary>
    /// Empties each slot whose key is at least <paramref name="y"/> and whose partner is at least
    /// <paramref name="z"/>.
    /// </summary>
    /// <returns>A bit for each empty slot.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Evict(double y, in KeyBlock partners, double z)
    {
        Vector256<double> ys = Vector256.Create(y);
        Vector256<double> zs = Vector256.Create(z);
        return Evict(0, ys, partners, zs)
            | (Evict(1, ys, partners, zs) << 4)
            | (Evict(2, ys, partners, zs) << 8)
            | (Evict(3, ys, partners, zs) << 12);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector256<double> Quarter(uint quarter) => Vector256.LoadUnsafe(in first, 4 * quarter);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Evict(uint quarter, Vector256<double> y, in KeyBlock partners, Vector256<double> z)
    {
        // A true comparison sets every bit, which is a NaN.
        Vector256<double> keys = Quarter(quarter);
        keys |= Vector256.LessThanOrEqual(y, keys) & Vector256.LessThanOrEqual(z, partners.Quarter(quarter));
        keys.StoreUnsafe(ref first, 4 * quarter);
        return Vector256.IsNaN(keys).ExtractMostSignificantBits();
    }
}
