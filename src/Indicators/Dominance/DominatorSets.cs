using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MoeaKit.Indicators.Sweeps;
using static MoeaKit.Indicators.Dominance.Branchless;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// J. Moreno et al., "Merge Nondominated Sorting Algorithm for Many-Objective Optimization": a point's dominators are
/// the intersection, as bits, of those listed before it in each objective. O(n² m / 256), and taking 256 candidates at
/// a time keeps the memory linear.
/// </summary>
internal readonly ref struct DominatorSets
{
    /// <summary>The candidates that one set can hold.</summary>
    public const int Capacity = 256;

    private const int NoCandidate = int.MaxValue;

    private readonly Span<int> ranks;
    private readonly Scratch<Vector256<ulong>> sets;
    private readonly Scratch<Vector256<ulong>> singletons;

    /// <summary>For each point, its number among the candidates.</summary>
    private readonly Scratch<int> numbers;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DominatorSets(Span<int> ranks)
    {
        this.ranks = ranks;
        sets = new Scratch<Vector256<ulong>>(ranks.Length);
        numbers = new Scratch<int>(ranks.Length);
        singletons = new Scratch<Vector256<ulong>>(Capacity + 1);
        singletons.Span[0] = default;
        for (int i = 0; i < Capacity; i++)
            Singleton(i) = Vector256<ulong>.Zero.WithElement(i >> 6, 1UL << i);
    }

    /// <summary>
    /// Finishes the ranks of some of the 256 points from <paramref name="first"/>, among themselves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RankAmong(in Orders orders, int first, int end)
    {
        Vector256<ulong> earlier = default;
        sets.Span[first..end].Clear();
        foreach (int point in orders[0])
            sets.Span[point] = Vector256<ulong>.AllBitsSet;
        for (int point = first; point < end; point++)
        {
            numbers.Span[point] = point - first;
            sets.Span[point] &= earlier;
            earlier |= Singleton(point - first);
        }
        for (int j = 0; j < orders.Objectives; j++)
            Intersect(orders[j], 0);

        for (int point = first; point < end; point++)
        {
            for (Vector256<ulong> left = sets.Span[point]; left != Vector256<ulong>.Zero;)
            {
                int word = HighestWord(left);
                int number = 64 * word + BitOperations.Log2(left[word]);
                ranks[point] = Max(ranks[point], ranks[first + number] + 1);

                // What dominates this dominator has a lower rank still.
                left &= ~(sets.Span[first + number] | Singleton(number));
            }
        }
    }

    /// <summary>
    /// Puts each point from <paramref name="firstLate"/> on behind the earlier ones that dominate it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Raise(in Orders orders, int firstLate)
    {
        using var early = new Scratch<int>(orders.Count);
        using var late = new Scratch<int>(orders.Count);
        int earlyCount = 0;
        int lateCount = 0;
        foreach (int point in orders[0])
        {
            early.Span[earlyCount] = late.Span[lateCount] = point;
            int isEarly = Bit(point < firstLate);
            earlyCount += isEarly;
            lateCount += 1 - isEarly;
            numbers.Span[point] = NoCandidate;
        }

        using var candidateRanks = new Scratch<int>(earlyCount);
        NumberByRank(early.Span[..earlyCount], candidateRanks.Span);
        for (int start = 0; start < earlyCount; start += Capacity)
        {
            foreach (int point in late.Span[..lateCount])
                sets.Span[point] = Vector256<ulong>.AllBitsSet;
            for (int j = 0; j < orders.Objectives; j++)
                Intersect(orders[j], start);
            PutBehindWorst(late.Span[..lateCount], candidateRanks.Span[start..]);
        }
    }

    public void Dispose()
    {
        sets.Dispose();
        singletons.Dispose();
        numbers.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HighestWord(Vector256<ulong> set) =>
        BitOperations.Log2((~Vector256.Equals(set, Vector256<ulong>.Zero)).ExtractMostSignificantBits());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Vector256<ulong> Singleton(int number) => ref singletons.Span[number + 1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PutBehindWorst(ReadOnlySpan<int> points, ReadOnlySpan<int> candidateRanks)
    {
        ReadOnlySpan<Vector256<ulong>> all = sets.Span;
        ReadOnlySpan<ulong> words = MemoryMarshal.Cast<Vector256<ulong>, ulong>(all);
        foreach (int point in points)
        {
            int word = HighestWord(all[point]);
            ulong bits = words[Vector256<ulong>.Count * point + word];
            int behind = candidateRanks[64 * word + BitOperations.Log2(bits)] + 1;
            ranks[point] = Max(ranks[point], behind & -Bit(bits != 0));
        }
    }

    /// <summary>With candidates in order of rank, a set's highest bit is its worst dominator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NumberByRank(ReadOnlySpan<int> candidates, Span<int> candidateRanks)
    {
        using var keys = new Scratch<double>(candidates.Length);
        using var column = new SortedColumn(candidates.Length, CancellationToken.None);
        for (int i = 0; i < candidates.Length; i++)
            keys.Span[i] = ranks[candidates[i]];
        ReadOnlySpan<SortedColumn.Entry> sorted = column.Sort(keys.Span, 1, 0);
        for (int number = 0; number < sorted.Length; number++)
        {
            int point = candidates[sorted[number].Point];
            numbers.Span[point] = number;
            candidateRanks[number] = ranks[point];
        }
    }

    /// <summary>
    /// Keeps in each point's set the candidates, numbered from <paramref name="start"/>, listed before it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Intersect(ReadOnlySpan<int> list, int start)
    {
        Span<Vector256<ulong>> all = sets.Span;
        Span<Vector256<ulong>> bits = singletons.Span;
        ReadOnlySpan<int> numberOf = numbers.Span;
        Vector256<ulong> before = default;
        foreach (int point in list)
        {
            all[point] &= before;

            // Any other number leads to the empty set before the singletons, with no branch.
            int number = numberOf[point] - start;
            before |= bits[(number + 1) & -Bit((uint)number < Capacity)];
        }
    }
}
