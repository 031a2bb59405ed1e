using System.Numerics;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// The distances from every point to its k nearest. Points are sorted by the first objective, and a vector of adjacent
/// ones looks outward until that objective alone rules out the rest: O(k²) a point along a curve, and O((m + k) N) at
/// worst.
/// </summary>
internal sealed class Neighborhoods
{
    private readonly int objectives;
    private readonly double[] rows;
    private readonly Vector<double>[] origins;
    private readonly Vector<double>[] nearest;

    private Neighborhoods(double[] rows, int objectives, int neighbors)
    {
        this.rows = rows;
        this.objectives = objectives;
        origins = new Vector<double>[objectives];
        nearest = new Vector<double>[neighbors + 1];
    }

    /// <summary>Scores each solution by the ascending squared distances to its nearest others.</summary>
    /// <param name="solutions">The points, none of them failed.</param>
    /// <param name="scaled">Whether each objective is divided by its range.</param>
    /// <param name="neighbors">How many distances to find, where there are that many other points.</param>
    /// <param name="score">Makes one number of them.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static double[] Score(
        ReadOnlySpan<Solution> solutions,
        bool scaled,
        int neighbors,
        Func<ReadOnlySpan<double>, double> score,
        CancellationToken cancellationToken
    )
    {
        if (solutions.IsEmpty)
            return [];
        double[] scores = new double[solutions.Length];
        double[] distances = new double[Math.Min(neighbors, solutions.Length - 1)];
        var search = new Neighborhoods(
            SortedRows(solutions, scaled, out int[] order),
            solutions[0].Minimized.Length,
            distances.Length
        );
        for (int first = 0; first < order.Length; first += Vector<double>.Count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            search.LookAround(first, order.Length);
            for (int lane = 0; lane < Vector<double>.Count && first + lane < order.Length; lane++)
            {
                // The nearest of all is the point itself.
                for (int k = 0; k < distances.Length; k++)
                    distances[k] = search.nearest[k + 1][lane];
                scores[order[first + lane]] = score(distances);
            }
        }
        return scores;
    }

    private static double[] SortedRows(ReadOnlySpan<Solution> solutions, bool scaled, out int[] order)
    {
        int objectives = solutions[0].Minimized.Length;
        double[] keys = new double[solutions.Length];
        double[] rows = new double[solutions.Length * objectives];
        order = new int[keys.Length];
        for (int i = 0; i < keys.Length; i++)
            (keys[i], order[i]) = (solutions[i].Minimized[0], i);
        Array.Sort(keys, order);
        for (int j = 0; j < objectives; j++)
        {
            var extent = Extent.Of(solutions, j);
            for (int i = 0; i < keys.Length; i++)
            {
                double value = solutions[order[i]].Minimized[j];
                rows[i * objectives + j] = scaled ? extent.Share(value) : value;
            }
        }
        return rows;
    }

    private void LookAround(int first, int count)
    {
        Span<double> lanes = stackalloc double[Vector<double>.Count];
        for (int j = 0; j < objectives; j++)
        {
            for (int lane = 0; lane < lanes.Length; lane++)
                lanes[lane] = rows[Math.Min(first + lane, count - 1) * objectives + j];
            origins[j] = new Vector<double>(lanes);
        }
        Array.Fill(nearest, new Vector<double>(double.PositiveInfinity));

        int left = first - 1;
        int right = first;
        for (; right < Math.Min(first + lanes.Length, count); right++)
            Offer(right);
        while (left >= 0 || right < count)
        {
            if (left >= 0)
                left = Offer(left) ? left - 1 : -1;
            if (right < count)
                right = Offer(right) ? right + 1 : count;
        }
    }

    /// <summary>
    /// Inserts a point into each lane's list; false if it is too far in the first objective for any of them.
    /// </summary>
    private bool Offer(int point)
    {
        ReadOnlySpan<double> row = rows.AsSpan(point * objectives, objectives);
        Span<Vector<double>> lists = nearest;
        Vector<double> gap = origins[0] - new Vector<double>(row[0]);
        Vector<double> distance = gap * gap;
        if (!Vector.LessThanAny(distance, lists[^1]))
            return false;
        for (int j = 1; j < row.Length; j++)
        {
            gap = origins[j] - new Vector<double>(row[j]);
            distance += gap * gap;
        }
        if (!Vector.LessThanAny(distance, lists[^1]))
            return true;

        Vector<double> previous = Vector<double>.Zero;
        foreach (ref Vector<double> kept in lists)
            (kept, previous) = (Vector.MinNative(kept, Vector.MaxNative(previous, distance)), kept);
        return true;
    }
}
