using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>NSGA-II's measure of the room around each member of a front. O(m N log N).</summary>
internal static class CrowdingDistance
{
    /// <summary>
    /// The sum over the objectives of the gap between a member's two neighbours, as a share of the range; infinite at
    /// the ends. A constant objective adds nothing, and neither does any objective of an infeasible front.
    /// </summary>
    public static double[] Of(IReadOnlyList<Solution> front)
    {
        double[] distances = new double[front.Count];
        if (!front[0].IsFeasible)
            return distances;

        double[] values = new double[front.Count];
        int[] order = new int[front.Count];
        for (int j = 0; j < front[0].Minimized.Length; j++)
        {
            if (j == 0 || !TryReverse(front, j, values, order))
                Sort(front, j, values, order);
            var extent = new Extent(values[0], values[^1]);
            if (extent.IsPoint)
                continue;
            distances[order[0]] = distances[order[^1]] = double.PositiveInfinity;
            for (int i = 1; i < order.Length - 1; i++)
                distances[order[i]] += extent.Share(values[i + 1]) - extent.Share(values[i - 1]);
        }
        return distances;
    }

    private static void Sort(IReadOnlyList<Solution> front, int objective, double[] values, int[] order)
    {
        for (int i = 0; i < order.Length; i++)
            (values[i], order[i]) = (front[i].Minimized[objective], i);
        Array.Sort(values, order);
    }

    /// <summary>
    /// In two objectives, the second's order is the reverse of the first's. Ties are left to the sort, whose order
    /// among equals decides a seeded run.
    /// </summary>
    private static bool TryReverse(IReadOnlyList<Solution> front, int objective, double[] values, int[] order)
    {
        Array.Reverse(order);
        for (int i = 0; i < order.Length; i++)
        {
            values[i] = front[order[i]].Minimized[objective];
            if (i > 0 && values[i] <= values[i - 1])
                return false;
        }
        return true;
    }
}
