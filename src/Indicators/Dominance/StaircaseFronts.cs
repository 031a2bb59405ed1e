using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// Three objectives: H. T. Kung et al., "On Finding the Maxima of a Set of Vectors", with a staircase in y and z for
/// each front. A staircase is a B-tree along y, so a test or an insertion takes O(log n).
/// </summary>
/// <remarks>
/// A new point evicts those that it dominates from its own leaf alone. The others can change no answer, and leaving
/// them means that nodes never merge.
/// </remarks>
internal struct StaircaseFronts(int points) : IFronts
{
    private const int Slots = KeyBlock.Slots;
    private const int Half = Slots / 2;

    private readonly Tree[] trees = ArrayPool<Tree>.Shared.Rent(points);
    private StaircaseNode[] nodes = ArrayPool<StaircaseNode>.Shared.Rent(32);
    private int used;

    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Dominate(int front, ReadOnlySpan<double> tail)
    {
        double y = tail[0];
        double z = tail[1];
        (int at, int height) = trees[front];
        for (; ; height--)
        {
            ref StaircaseNode node = ref nodes[at];
            uint left = node.Y.AtMost(y);
            uint noWorse = left & node.Z.AtMost(z);

            // Of the children that start at or before y, only the last can have points beyond it.
            if (height == 0 || noWorse == 0 || (noWorse & (left >> 1)) != 0)
                return noWorse != 0;
            at = node.Children[BitOperations.Log2(left)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int front, ReadOnlySpan<double> tail)
    {
        if (front == Count)
            trees[Count++] = new Tree(NewNode(), Height: 0);
        while (!TryInsert(trees[front], tail[0], tail[1]))
            MakeRoom(ref trees[front], tail[0]);
    }

    public readonly void Dispose()
    {
        ArrayPool<Tree>.Shared.Return(trees);
        ArrayPool<StaircaseNode>.Shared.Return(nodes);
    }

    /// <summary>The slot of the child in which a point belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotFor(in StaircaseNode branch, double y) => BitOperations.Log2(branch.Y.AtMost(y));

    /// <summary>False if the point's leaf is full. The ideal points above it count the point either way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryInsert(Tree tree, double y, double z)
    {
        ref StaircaseNode node = ref nodes[tree.Root];
        for (int height = tree.Height; height > 0; height--)
        {
            int slot = SlotFor(node, y);

            // Both are rare, and a needless write would stall the next vector read.
            if (y < node.Y[slot])
                node.Y[slot] = y;
            if (z < node.Z[slot])
                node.Z[slot] = z;
            node = ref nodes[node.Children[slot]];
        }

        uint empty = node.Y.Evict(y, node.Z, z);
        if (empty == 0)
            return false;
        int free = BitOperations.TrailingZeroCount(empty);
        node.Y[free] = y;
        node.Z[free] = z;
        return true;
    }

    /// <summary>Splits the highest full node on the way to the full leaf for <paramref name="y"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeRoom(ref Tree tree, double y)
    {
        if (tree.Height == 0 || IsFull(tree.Root))
        {
            int root = NewNode();
            nodes[root].Children[0] = tree.Root;
            Split(root, 0, isLeaf: tree.Height == 0);
            tree = new Tree(root, tree.Height + 1);
            return;
        }

        for (int parent = tree.Root, height = tree.Height - 1; ; height--)
        {
            int slot = SlotFor(nodes[parent], y);
            int child = nodes[parent].Children[slot];
            if (height == 0 || IsFull(child))
            {
                Split(parent, slot, isLeaf: height == 0);
                return;
            }
            parent = child;
        }
    }

    private readonly bool IsFull(int branch) => !double.IsNaN(nodes[branch].Y[Slots - 1]);

    /// <summary>Moves the upper half of a full child to a new one in the next slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(int parent, int slot, bool isLeaf)
    {
        int sibling = NewNode();
        ref StaircaseNode above = ref nodes[parent];
        ref StaircaseNode lower = ref nodes[above.Children[slot]];
        ref StaircaseNode upper = ref nodes[sibling];
        if (isLeaf)
            SortLeaf(ref lower);
        for (int i = 0; i < Half; i++)
            Copy(lower, Half + i, ref upper, i);
        lower.EmptyFrom(Half);

        for (int i = Slots - 1; i > slot + 1; i--)
            Copy(above, i - 1, ref above, i);
        (above.Y[slot], above.Z[slot]) = lower.Ideal();
        (above.Y[slot + 1], above.Z[slot + 1]) = upper.Ideal();
        above.Children[slot + 1] = sibling;
    }

    /// <summary>No point of a leaf dominates another, so no two have the same y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortLeaf(ref StaircaseNode leaf)
    {
        StaircaseNode unsorted = leaf;
        for (int i = 0; i < Slots; i++)
            Copy(unsorted, i, ref leaf, BitOperations.PopCount(unsorted.Y.AtMost(unsorted.Y[i])) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(in StaircaseNode source, int from, ref StaircaseNode target, int to)
    {
        target.Y[to] = source.Y[from];
        target.Z[to] = source.Z[from];
        target.Children[to] = source.Children[from];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NewNode()
    {
        if (used == nodes.Length)
        {
            StaircaseNode[] larger = ArrayPool<StaircaseNode>.Shared.Rent(2 * used);
            nodes.CopyTo(larger, 0);
            ArrayPool<StaircaseNode>.Shared.Return(nodes);
            nodes = larger;
        }
        nodes[used].EmptyFrom(0);
        return used++;
    }

    private readonly record struct Tree(int Root, int Height);
}
