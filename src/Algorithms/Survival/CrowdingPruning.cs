using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// S. Kukkonen and K. Deb, "Improved Pruning of Non-Dominated Solutions Based on Crowding Distance for Bi-Objective
/// Optimization Problems": the most crowded member goes, and its neighbours are measured again before the next. O(m² N
/// + m N log N) after the ranking.
/// </summary>
internal sealed class CrowdingPruning
{
    private const int None = -1;

    private readonly Solution[] front;
    private readonly Chain[] chains;

    private CrowdingPruning(Solution[] front)
    {
        this.front = front;
        chains = [.. Enumerable.Range(0, front[0].Minimized.Length).Select(j => Chain.Of(front, j)).OfType<Chain>()];
    }

    /// <summary>
    /// Whole fronts while they fit, best first, and then what pruning leaves of the next. An infeasible front is cut at
    /// random.
    /// </summary>
    public static List<Solution> Keep(
        IReadOnlyList<Solution> pool,
        int count,
        Random random,
        CancellationToken cancellationToken
    )
    {
        List<Solution> kept = new(Math.Min(count, pool.Count));
        foreach (Solution[] front in Ranking.Fronts(pool, cancellationToken))
        {
            int room = count - kept.Count;
            if (room == 0)
                break;
            if (front.Length > room)
                random.Shuffle(front);
            kept.AddRange(
                front.Length <= room || !front[0].IsFeasible ? front.Take(room) : new CrowdingPruning(front).Leave(room)
            );
        }
        return kept;
    }

    private IEnumerable<Solution> Leave(int count)
    {
        bool[] isGone = new bool[front.Length];
        var queue = new PriorityQueue<int, double>(Enumerable.Range(0, front.Length).Select(i => (i, Distance(i))));
        while (queue.Count > count && queue.TryDequeue(out int member, out double queued))
        {
            // A removal only widens gaps, so a member need not be measured again until it comes up.
            double distance = Distance(member);
            if (distance > queued)
            {
                queue.Enqueue(member, distance);
                continue;
            }
            isGone[member] = true;
            foreach (Chain chain in chains)
                chain.Remove(member);
        }
        return front.Where((_, i) => !isGone[i]);
    }

    private double Distance(int member)
    {
        double sum = 0;
        foreach (Chain chain in chains)
            sum += chain.GapAround(member);
        return sum;
    }

    /// <summary>The members linked in the order of one objective.</summary>
    private sealed class Chain(double[] shares, int[] below, int[] above)
    {
        /// <summary>Null for a constant objective.</summary>
        public static Chain? Of(Solution[] front, int objective)
        {
            var extent = Extent.Of(front, objective);
            if (extent.IsPoint)
                return null;
            double[] shares = [.. front.Select(member => extent.Share(member.Minimized[objective]))];
            int[] order = [.. Enumerable.Range(0, front.Length)];
            int[] below = new int[front.Length];
            int[] above = new int[front.Length];
            Array.Sort([.. shares], order);
            for (int k = 0; k < order.Length; k++)
                (below[order[k]], above[order[k]]) = (
                    k > 0 ? order[k - 1] : None,
                    k + 1 < order.Length ? order[k + 1] : None
                );
            return new(shares, below, above);
        }

        public double GapAround(int member) =>
            below[member] == None || above[member] == None
                ? double.PositiveInfinity
                : shares[above[member]] - shares[below[member]];

        public void Remove(int member)
        {
            if (below[member] != None)
                above[below[member]] = above[member];
            if (above[member] != None)
                below[above[member]] = below[member];
        }
    }
}
