using System.Numerics;
using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// A k-d tree (J. L. Bentley, "Multidimensional Binary Search Trees Used for Associative Searching") that finds a
/// point's rivals without a pass over the whole set. It is built in O(n log n) expected time, and is read-only from
/// then on. Node k has the children 2k and 2k + 1, and holds the best value of each objective below it.
/// </summary>
internal sealed unsafe class PointTree<T> : IDisposable
    where T : unmanaged, ILanes<T>
{
    private const int LeafPoints = 16;
    private const int FewestPoints = 400;

    private readonly PackedSet<T> set;
    private readonly int levels;
    private readonly AlignedScratch<T> ideals;
    private readonly AlignedScratch<T> points;
    private readonly AlignedScratch<int> order;
    private readonly AlignedScratch<int> leafOf;

    private PointTree(PackedSet<T> set)
    {
        this.set = set;
        levels = BitOperations.Log2((uint)(set.Count - 1) / LeafPoints) + 1;
        ideals = new(2 << levels);
        points = new(set.Count);
        order = new(set.Count);
        leafOf = new(set.Count);
    }

    private interface ISearch
    {
        bool Enters(T ideal);

        /// <summary>Returns false to end the search.</summary>
        bool Meet(in PackedSet<T> set, T rival, int index);
    }

    /// <summary>Null for a set so small that plain passes are faster.</summary>
    public static PointTree<T>? Over(PackedSet<T> set, CancellationToken cancellationToken)
    {
        if (set.Count < FewestPoints)
            return null;
        var tree = new PointTree<T>(set);
        try
        {
            for (int i = 0; i < set.Count; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                (tree.points.Items[i], tree.order.Items[i]) = (set.Points[i], i);
            }
            tree.Build(1, cancellationToken);
            return tree;
        }
        catch (OperationCanceledException)
        {
            tree.Dispose();
            throw;
        }
    }

    /// <inheritdoc cref="PackedSet{T}.TryEnclose"/>
    [MethodImpl(Compile.Hot)]
    public bool TryEnclose(int index, out T corner)
    {
        var search = new Enclosure { Point = set.Points[index], High = set.Reference };
        bool enclosed = Search(index, ref search);
        corner = search.High;
        return enclosed;
    }

    /// <inheritdoc cref="PackedSet{T}.FreeCorner"/>
    [MethodImpl(Compile.Hot)]
    public T FreeCorner(int index)
    {
        var search = new Corner { Point = set.Points[index], High = set.Reference };
        return Search(index, ref search) ? search.High : search.Point;
    }

    /// <inheritdoc cref="Members{T}.SelectRivals"/>
    [MethodImpl(Compile.Hot)]
    public int SelectRivals(int index, T high, int* rivals)
    {
        var search = new Rivals { High = high, Next = rivals };
        Search(index, ref search);
        return (int)(search.Next - rivals);
    }

    public void Dispose()
    {
        ideals.Dispose();
        points.Dispose();
        order.Dispose();
        leafOf.Dispose();
    }

    /// <summary>Meets the other points, from a point's own leaf outwards: near rivals shrink a box the most.</summary>
    [MethodImpl(Compile.Inline)]
    private bool Search<TSearch>(int index, ref TSearch search)
        where TSearch : struct, ISearch
    {
        int leaves = 1 << levels;
        int own = leafOf.Items[index];
        for (int top = own; top > 1; top = top == own ? own ^ 1 : (top >> 1) ^ 1)
        {
            for (int node = top; ; node++)
            {
                bool enters;
                while ((enters = search.Enters(ideals.Items[node])) && node < leaves)
                    node *= 2;
                if (enters)
                {
                    for (int k = Start(node - leaves, levels), end = Start(node - leaves + 1, levels); k < end; k++)
                        if (order.Items[k] != index && !search.Meet(set, points.Items[k], order.Items[k]))
                            return false;
                }
                while (node != top && (node & 1) != 0)
                    node >>= 1;
                if (node == top)
                    break;
            }
        }
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private int Start(int place, int level) => (int)((long)place * set.Count >> level);

    [MethodImpl(Compile.Hot)]
    private void Build(int node, CancellationToken cancellationToken)
    {
        int level = BitOperations.Log2((uint)node);
        int place = node - (1 << level);
        int start = Start(place, level);
        int end = Start(place + 1, level);
        T low = points.Items[start];
        T high = low;
        for (int k = start; k < end; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (low, high) = (T.Min(low, points.Items[k]), T.Max(high, points.Items[k]));
        }
        ideals.Items[node] = low;
        if (level == levels)
        {
            for (int k = start; k < end; k++)
                leafOf.Items[order.Items[k]] = node;
            return;
        }

        // Spreads are shares of the whole set's box, so that no objective's unit matters.
        T spread = (high - low) / (set.Reference - ideals.Items[1]);
        int widest = BitOperations.TrailingZeroCount(~T.Below(spread, T.All(T.Greatest(spread))));
        Select(start, end, Start(2 * place + 1, level + 1), widest, cancellationToken);
        Build(2 * node, cancellationToken);
        Build(2 * node + 1, cancellationToken);
    }

    /// <summary>
    /// Quickselect: no point before <paramref name="middle"/> is left worse in the objective than one after it.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Select(int start, int end, int middle, int objective, CancellationToken cancellationToken)
    {
        double* values = (double*)points.Items + objective;
        for (uint scatter = 1; end - start > 1;)
        {
            scatter = scatter * 2654435761 + 1;
            double cut = values[(start + ((long)scatter * (end - start) >> 32)) * T.Count];
            int front = MoveToFront(start, end, values, cut, cancellationToken);
            if (front == start)
            {
                // The cut is the least value: its copies need no order among themselves.
                front = MoveToFront(start, end, values, Math.BitIncrement(cut), cancellationToken);
                if (front >= middle)
                    return;
            }
            if (front == middle)
                return;
            (start, end) = front < middle ? (front, end) : (start, front);
        }
    }

    [MethodImpl(Compile.Inline)]
    private int MoveToFront(int start, int end, double* values, double cut, CancellationToken cancellationToken)
    {
        T* point = points.Items;
        int* index = order.Items;
        nint front = start;
        for (nint k = start; k < end; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int moves = cut > values[k * T.Count] ? 1 : 0;
            (point[k], point[front]) = (point[front], point[k]);
            (index[k], index[front]) = (index[front], index[k]);
            front += moves;
        }
        return (int)front;
    }

    private struct Enclosure : ISearch
    {
        public T Point;
        public T High;

        [MethodImpl(Compile.Inline)]
        public readonly bool Enters(T ideal) =>
            PackedSet<T>.Reaches(ideal, High) && BitOperations.PopCount(T.Below(Point, ideal)) <= 1;

        [MethodImpl(Compile.Inline)]
        public bool Meet(in PackedSet<T> set, T rival, int index) => set.TryCutSlab(Point, rival, ref High);
    }

    private struct Corner : ISearch
    {
        public T Point;
        public T High;

        [MethodImpl(Compile.Inline)]
        public readonly bool Enters(T ideal) => PackedSet<T>.Reaches(ideal, High);

        [MethodImpl(Compile.Inline)]
        public bool Meet(in PackedSet<T> set, T rival, int index) => set.TryShutOut(Point, rival, ref High);
    }

    private struct Rivals : ISearch
    {
        public T High;
        public int* Next;

        [MethodImpl(Compile.Inline)]
        public readonly bool Enters(T ideal) => PackedSet<T>.Reaches(ideal, High);

        [MethodImpl(Compile.Inline)]
        public bool Meet(in PackedSet<T> set, T rival, int index)
        {
            *Next = index;
            Next += Enters(rival) ? 1 : 0;
            return true;
        }
    }
}
