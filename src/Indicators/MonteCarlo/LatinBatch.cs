using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.MonteCarlo;

/// <summary>
/// A Latin hypercube sample of a box, a bit for each sample. Each side has one sample in each stratum, so the samples
/// below any value are a prefix of the strata, and one look-up compares them all.
/// </summary>
internal sealed class LatinBatch(int sides)
{
    private const int Size = Tally.BatchSize;
    private readonly Vector512<ulong>[] prefixes = GC.AllocateUninitializedArray<Vector512<ulong>>(sides * (Size + 1));
    private readonly double[] offsets = new double[sides];
    private int drawn;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(SplitMix random, int samples)
    {
        drawn = samples;
        Span<int> order = stackalloc int[Size];
        for (int side = 0; side < sides; side++)
        {
            offsets[side] = random.NextDouble();
            for (int s = 0; s < Size; s++)
            {
                int other = random.Next(s + 1);
                order[s] = order[other];
                order[other] = s;
            }
            Span<Vector512<ulong>> below = prefixes.AsSpan(side * (Size + 1), Size + 1);
            Span<ulong> words = MemoryMarshal.Cast<Vector512<ulong>, ulong>(below[1..]);
            below.Clear();
            for (int s = 0; s < Size; s++)
                if (order[s] < samples)
                    words[s * Vector512<ulong>.Count + (order[s] >> 6)] = 1UL << order[s];
            for (int s = 0; s < Size; s++)
                below[s + 1] |= below[s];
        }
    }

    /// <summary>
    /// Stretches the samples from <paramref name="low"/> to a box's far corner, and counts those that no other box
    /// holds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Uncovered(BoxSet boxes, int box, ReadOnlySpan<double> low)
    {
        Span<double> scale = stackalloc double[low.Length];
        for (int j = 0; j < low.Length; j++)
            scale[j] = Math.Min(Size / (boxes[box][j] - low[j]), double.MaxValue);
        ReadOnlySpan<double> offset = offsets;
        ReadOnlySpan<Vector512<ulong>> below = prefixes;
        Vector512<ulong> covered = Vector512<ulong>.Zero;
        for (int i = 0; i < boxes.Count; i++)
        {
            if (i == box)
                continue;
            ReadOnlySpan<double> rival = boxes[i];
            Vector512<ulong> held = Vector512<ulong>.AllBitsSet;
            for (int j = 0; j < low.Length; j++)
            {
                double strata = double.MinNative(double.MaxNative((rival[j] - low[j]) * scale[j] + offset[j], 0), Size);
                held &= below[j * (Size + 1) + double.ConvertToIntegerNative<int>(strata)];
            }
            covered |= held;
        }
        int uncovered = drawn;
        for (int word = 0; word < Vector512<ulong>.Count; word++)
            uncovered -= BitOperations.PopCount(covered[word]);
        return uncovered;
    }
}
