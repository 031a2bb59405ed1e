using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Sweeps;
using static MoeaKit.Indicators.Dominance.Branchless;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// Large sets in four or more objectives: the divide and conquer of M. Jensen, "Reducing the Run-Time Complexity of
/// Multiobjective EAs", in O(n log^(m-1) n). Small parts go to <see cref="DominatorSets"/>.
/// </summary>
internal readonly ref struct DividedSort
{
    /// <summary>Up to this many early points, comparing all pairs as bits is quicker than dividing again.</summary>
    private const int MostUndivided = 8 * DominatorSets.Capacity;

    private readonly Span<int> ranks;
    private readonly Span<byte> marks;
    private readonly DominatorSets dominators;
    private readonly CancellationToken cancellationToken;

    /// <summary>A point is left out of the work once its rank is known to be above this.</summary>
    private readonly int lastRank;

    private DividedSort(Span<int> ranks, Span<byte> marks, DominatorSets sets, int lastRank, CancellationToken token)
    {
        this.ranks = ranks;
        this.marks = marks;
        this.lastRank = lastRank;
        dominators = sets;
        cancellationToken = token;
    }

    /// <summary>Below this many points a vectorised scan is quicker than sorting by every objective.</summary>
    public static int FewestPoints(int objectives) => objectives < 6 ? 1500 : 256;

    public static void Rank(in DistinctPoints points, bool firstFrontOnly, Span<int> ranks, CancellationToken token)
    {
        ranks.Clear();
        using var marks = new Scratch<byte>(points.Count);
        using var sets = new DominatorSets(ranks);
        using Orders orders = Orders.Of(points, token);
        var sort = new DividedSort(ranks, marks.Span, sets, firstFrontOnly ? 0 : int.MaxValue, token);
        sort.Rank(orders, 0, points.Count);
    }

    /// <summary>
    /// Finishes the ranks of a range of points, which already count every dominator before the range.
    /// </summary>
    private void Rank(in Orders orders, int first, int end)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (orders.Count < 2)
            return;
        if (end - first <= DominatorSets.Capacity)
        {
            dominators.RankAmong(orders, first, end);
            return;
        }

        int blocks = (end - first - 1) / DominatorSets.Capacity + 1;
        int middle = first + blocks / 2 * DominatorSets.Capacity;
        using (Orders early = Between(orders, first, middle))
            Rank(early, first, middle);
        RaiseParts(orders, middle, orders.Count, earlyIsLow: true, lateIsLow: true, orders.Objectives);
        using (Orders late = Between(orders, middle, end))
            Rank(late, middle, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Orders Between(in Orders orders, int first, int end)
    {
        int count = 0;
        foreach (int point in orders[0])
        {
            int mark = Bit(point >= first) & Bit(point < end) & Bit(ranks[point] <= lastRank);
            marks[point] = (byte)mark;
            count += mark;
        }
        return orders.Select(marks, count, orders.Objectives);
    }

    /// <summary>Puts each late point behind the early ones that come before it in every list.</summary>
    private void Raise(in Orders orders, int firstLate, int earlyCount)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (orders.Objectives == 1)
        {
            Sweep(orders[0], firstLate);
        }
        else if (earlyCount <= MostUndivided)
        {
            dominators.Raise(orders, firstLate);
        }
        else
        {
            // Across the cut the last objective is settled. No early point above it dominates a late one below.
            int cut = orders.Count / 2;
            RaiseParts(orders, firstLate, cut, earlyIsLow: true, lateIsLow: false, orders.Objectives - 1);
            RaiseParts(orders, firstLate, cut, earlyIsLow: true, lateIsLow: true, orders.Objectives);
            RaiseParts(orders, firstLate, cut, earlyIsLow: false, lateIsLow: false, orders.Objectives);
        }
    }

    /// <summary>
    /// Raises the late points on one side of a cut in the last list, by the early points on one side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RaiseParts(in Orders orders, int firstLate, int cut, bool earlyIsLow, bool lateIsLow, int objectives)
    {
        ReadOnlySpan<int> list = orders[orders.Objectives - 1];
        int count = 0;
        int earlyCount = 0;
        for (int k = 0; k < list.Length; k++)
        {
            int point = list[k];
            int isEarly = Bit(point < firstLate);
            int isLow = Bit(k < cut);
            int isChosen = (isEarly & Bit(isLow == Bit(earlyIsLow))) | (~isEarly & Bit(isLow == Bit(lateIsLow)));
            int mark = isChosen & Bit(ranks[point] <= lastRank);
            marks[point] = (byte)mark;
            count += mark;
            earlyCount += mark & isEarly;
        }
        if (earlyCount == 0 || earlyCount == count)
            return;

        if (count == orders.Count && objectives == orders.Objectives)
        {
            Raise(orders, firstLate, earlyCount);
            return;
        }
        using Orders part = orders.Select(marks, count, objectives);
        Raise(part, firstLate, earlyCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(ReadOnlySpan<int> list, int firstLate)
    {
        int floor = 0;
        foreach (int point in list)
        {
            int isEarly = -Bit(point < firstLate);
            int rank = ranks[point];
            ranks[point] = Max(rank, floor & ~isEarly);
            floor = Max(floor, (rank + 1) & isEarly);
        }
    }
}
