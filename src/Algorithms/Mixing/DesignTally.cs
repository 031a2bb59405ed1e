using System.Numerics;
using System.Runtime.InteropServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// Counts designs by a 64-bit fingerprint, so that a look-up takes the same time however many there are. Two designs
/// that shared a fingerprint would only cause a child to be drawn again.
/// </summary>
internal sealed class DesignTally
{
    private const ulong OddMultiplier = 0x9E3779B97F4A7C15;

    private readonly Dictionary<ulong, int> counts = [];

    public bool Contains(ReadOnlySpan<double> design) => counts.Count > 0 && counts.ContainsKey(Fingerprint(design));

    public void Add(ReadOnlySpan<double> design) =>
        CollectionsMarshal.GetValueRefOrAddDefault(counts, Fingerprint(design), out _)++;

    /// <summary>Takes away one copy of a design that was added.</summary>
    public void Remove(ReadOnlySpan<double> design)
    {
        ulong fingerprint = Fingerprint(design);
        if (counts.Remove(fingerprint, out int count) && count > 1)
            counts.Add(fingerprint, count - 1);
    }

    public void Clear() => counts.Clear();

    private static ulong Fingerprint(ReadOnlySpan<double> design)
    {
        ulong hash = OddMultiplier;
        // Adding 0 turns -0 into 0. The rotation brings down the high bits, which are all that small integers differ
        // in.
        foreach (double value in design)
            hash = BitOperations.RotateLeft((hash ^ BitConverter.DoubleToUInt64Bits(value + 0.0)) * OddMultiplier, 29);
        return hash;
    }
}
