using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// A list of solutions whose objectives are also stored by column, so that one vector compares several members with a
/// solution. A search takes O(m N).
/// </summary>
/// <remarks>
/// Infeasible members are infinite in every objective, and a last column holds the violation. Pareto dominance over the
/// columns is then <see cref="Solution.Dominates"/>.
/// </remarks>
internal sealed class DominanceTable : IReadOnlyList<Solution>
{
    private readonly List<Solution> members = [];
    private double[] columns = [];
    private double[] key = [];
    private int[] found = [];
    private int capacity;
    private bool anyInfeasible;

    public DominanceTable(ReadOnlySpan<Solution> solutions)
    {
        foreach (Solution solution in solutions)
            Add(solution);
    }

    public int Count => members.Count;

    public ReadOnlySpan<Solution> Members => CollectionsMarshal.AsSpan(members);

    public Solution this[int index] => members[index];

    public IEnumerator<Solution> GetEnumerator() => members.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Add(Solution solution)
    {
        if (Count == capacity)
            Grow(solution.Minimized.Length + 1);
        anyInfeasible |= !solution.IsFeasible;
        KeyOf(solution);
        for (int j = 0; j < key.Length; j++)
            columns[j * capacity + Count] = key[j];
        members.Add(solution);
    }

    /// <summary>Removes the members at some ascending positions. The rest keep their order.</summary>
    public void Remove(ReadOnlySpan<int> positions)
    {
        Span<Solution> all = CollectionsMarshal.AsSpan(members);
        for (int gone = 1; gone <= positions.Length; gone++)
        {
            int start = positions[gone - 1] + 1;
            int length = (gone < positions.Length ? positions[gone] : Count) - start;
            if (length == 0)
                continue;
            all.Slice(start, length).CopyTo(all[(start - gone)..]);
            for (int at = start; at < columns.Length; at += capacity)
                columns.AsSpan(at, length).CopyTo(columns.AsSpan(at - gone));
        }
        members.RemoveRange(Count - positions.Length, positions.Length);
    }

    public bool AnyDominates(Solution solution) => !Search(solution, membersWin: true).IsEmpty;

    /// <summary>
    /// The positions, ascending, of the members that a solution dominates. The next search overwrites them.
    /// </summary>
    public ReadOnlySpan<int> DominatedBy(Solution solution) => Search(solution, membersWin: false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Search(Solution solution, bool membersWin)
    {
        if (Count == 0)
            return [];
        ReadOnlySpan<double> point = KeyOf(solution);
        ref double start = ref MemoryMarshal.GetArrayDataReference(columns);
        int count = 0;
        int stride = capacity;
        int end = Count;
        for (int first = 0; first < end; first += Vector<double>.Count)
        {
            Vector<long> below = default;
            Vector<long> above = default;
            for (int j = 0, at = first; j < point.Length; j++, at += stride)
            {
                Vector<double> block = Vector.LoadUnsafe(ref start, (nuint)at);
                Vector<double> value = new(point[j]);
                below |= Vector.LessThan(block, value);
                above |= Vector.GreaterThan(block, value);
            }
            Vector<long> hits = membersWin ? Vector.AndNot(below, above) : Vector.AndNot(above, below);
            if (hits == Vector<long>.Zero)
                continue;
            for (int lane = 0; lane < Vector<double>.Count && first + lane < end; lane++)
            {
                found[count] = first + lane;
                count -= (int)hits[lane];
            }
            if (membersWin)
                break;
        }
        return found.AsSpan(0, count);
    }

    /// <summary>Fills <see cref="key"/>, and returns the part of it that can tell the solution from a member.</summary>
    private ReadOnlySpan<double> KeyOf(Solution solution)
    {
        for (int j = 0; j < key.Length - 1; j++)
            key[j] = solution.IsFeasible ? solution.Minimized[j] : double.PositiveInfinity;
        key[^1] = solution.ScaledViolation;
        return anyInfeasible ? key : key.AsSpan(..^1);
    }

    /// <summary>
    /// The capacity stays a multiple of a vector's length, so that no load passes the end of a column.
    /// </summary>
    private void Grow(int width)
    {
        int rows = Math.Max(Vector<double>.Count, 2 * capacity);
        double[] larger = new double[rows * width];
        for (int j = 0; j < width; j++)
            Array.Copy(columns, j * capacity, larger, j * rows, capacity);
        columns = larger;
        key = new double[width];
        found = new int[rows];
        capacity = rows;
    }
}
