using System.Collections;
using System.Runtime.InteropServices;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// A population that stays sorted into fronts, listed best front first. A newcomer joins the first front with nothing
/// that dominates it, and pushes what it dominates one front down. That is O(m N) where few move, and O(m N²) at worst.
/// </summary>
internal sealed class RankedPopulation : IReadOnlyList<Solution>
{
    private readonly List<DominanceTable> fronts = [];
    private List<Solution> arriving = [];
    private List<Solution> leaving = [];

    /// <summary>The last front to become empty. Most dominated children open a front and close it again.</summary>
    private DominanceTable? spare;

    public int Count { get; private set; }

    public IReadOnlyList<IReadOnlyList<Solution>> Fronts => fronts;

    public ReadOnlySpan<Solution> BestFront => fronts[0].Members;

    public ReadOnlySpan<Solution> WorstFront => fronts[^1].Members;

    public Solution this[int index]
    {
        get
        {
            int rank = 0;
            for (; index >= fronts[rank].Count; rank++)
                index -= fronts[rank].Count;
            return fronts[rank][index];
        }
    }

    public void Add(Solution solution)
    {
        Count++;
        arriving.Clear();
        arriving.Add(solution);
        for (int rank = RankFor(solution); arriving.Count > 0; rank++)
        {
            if (rank == fronts.Count)
                fronts.Add(spare ?? new DominanceTable([]));
            if (fronts[rank] == spare)
                spare = null;
            DominanceTable front = fronts[rank];
            MoveDominatedOut(front);
            bool displacedWhole = front.Count == 0 && leaving.Count > 0;
            foreach (Solution member in arriving)
                front.Add(member);
            if (displacedWhole)
            {
                fronts.Insert(rank + 1, new DominanceTable(CollectionsMarshal.AsSpan(leaving)));
                return;
            }
            (arriving, leaving) = (leaving, arriving);
        }
    }

    /// <summary>The worst front dominates nothing, so no rank changes.</summary>
    public void RemoveFromWorstFront(int index)
    {
        Count--;
        fronts[^1].Remove([index]);
        if (fronts[^1].Count > 0)
            return;
        spare = fronts[^1];
        fronts.RemoveAt(fronts.Count - 1);
    }

    public IEnumerator<Solution> GetEnumerator() => fronts.SelectMany(front => front).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// Whatever one front dominates, every earlier one does too, so bisection finds the first that does not.
    /// </summary>
    private int RankFor(Solution solution)
    {
        int low = 0;
        int high = fronts.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (fronts[middle].AnyDominates(solution))
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    private void MoveDominatedOut(DominanceTable front)
    {
        leaving.Clear();
        foreach (Solution rival in arriving)
        {
            ReadOnlySpan<int> dominated = front.DominatedBy(rival);
            foreach (int position in dominated)
                leaving.Add(front[position]);
            front.Remove(dominated);
        }
    }
}
