using System.Numerics;
using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// A set of ranks that always holds 0, in place of a balanced tree: a 64-ary heap of words, in which a bit tells
/// whether a child has any member. Each operation takes O(log n / 6) steps, and nearly always one.
/// </summary>
internal readonly ref struct RankSet
{
    private readonly Span<ulong> words;

    /// <summary>The bit of rank 0. Bit b of the whole heap stands for word b + 1.</summary>
    private readonly int firstBit;

    /// <param name="memory">As long as <see cref="WordsFor"/> says.</param>
    /// <param name="highest">The highest rank that may join.</param>
    public RankSet(Span<ulong> memory, int highest)
    {
        memory.Clear();
        words = memory;
        firstBit = 64 * InnerWords(highest);
        Add(0);
    }

    public static int WordsFor(int highest) => InnerWords(highest) + (highest / 64) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int rank)
    {
        for (int bit = firstBit + rank; bit >= 0; bit = (bit >> 6) - 1)
        {
            ulong before = words[bit >> 6];
            words[bit >> 6] = before | (1UL << bit);
            if (before != 0)
                break;
        }
    }

    /// <summary>Removes a rank above 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int rank)
    {
        int bit = firstBit + rank;
        while ((words[bit >> 6] &= ~(1UL << bit)) == 0)
            bit = (bit >> 6) - 1;
    }

    /// <summary>The highest member below a rank above 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Before(int rank)
    {
        int bit = firstBit + rank;
        ulong lower;
        while ((lower = words[bit >> 6] & ((1UL << bit) - 1)) == 0)
            bit = (bit >> 6) - 1;
        bit = (bit | 63) - BitOperations.LeadingZeroCount(lower);
        while (bit < firstBit)
            bit = ((bit + 1) << 6) + 63 - BitOperations.LeadingZeroCount(words[bit + 1]);
        return bit - firstBit;
    }

    private static int InnerWords(int highest)
    {
        int inner = 0;
        for (int rest = highest >> 6; rest > 0; rest >>= 6)
            inner = (64 * inner) + 1;
        return inner;
    }
}
