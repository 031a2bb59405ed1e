using System.Numerics;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>A point near another, and the square of the distance between them.</summary>
internal readonly record struct Neighbor(double SquaredDistance, int Index);

/// <summary>The objectives of some solutions, none of them failed, laid out for finding neighbours.</summary>
internal sealed class PointCloud
{
    // Keeping k neighbours in order by insertion takes O(k²) or more, which past this is slower than sorting every
    // point.
    private const int MostByInsertion = 128;

    private readonly double[] columns;
    private readonly double[] distances;
    private readonly bool[] removed;

    public PointCloud(ReadOnlySpan<Solution> solutions)
    {
        int count = solutions.Length;
        int objectives = count == 0 ? 0 : solutions[0].Minimized.Length;
        columns = new double[count * objectives];
        distances = new double[count];
        removed = new bool[count];
        for (int j = 0; j < objectives; j++)
            for (int i = 0; i < count; i++)
                columns[j * count + i] = solutions[i].Minimized[j];
    }

    public bool Contains(int point) => !removed[point];

    public void Remove(int point) => removed[point] = true;

    /// <summary>The squared distance to every point, removed or not. The next call overwrites it.</summary>
    public ReadOnlySpan<double> SquaredDistancesFrom(int point)
    {
        Span<double> sums = distances;
        sums.Clear();
        for (int start = 0; start < columns.Length; start += sums.Length)
        {
            ReadOnlySpan<double> column = columns.AsSpan(start, sums.Length);
            double origin = column[point];
            int i = 0;
            for (; i + Vector<double>.Count <= sums.Length; i += Vector<double>.Count)
            {
                Vector<double> gap = new Vector<double>(column[i..]) - new Vector<double>(origin);
                (new Vector<double>(sums[i..]) + gap * gap).CopyTo(sums[i..]);
            }
            for (; i < sums.Length; i++)
                sums[i] += (column[i] - origin) * (column[i] - origin);
        }
        return sums;
    }

    /// <summary>
    /// Writes as many of the nearest other points as fit, by distance and then position, and returns how many. O(m N)
    /// for a few.
    /// </summary>
    public int Nearest(int point, Span<Neighbor> nearest)
    {
        ReadOnlySpan<double> all = SquaredDistancesFrom(point);
        if (nearest.Length > MostByInsertion)
            return NearestBySorting(point, all, nearest);
        int found = 0;
        double farthest = double.PositiveInfinity;
        for (int other = 0; other < all.Length; other++)
        {
            double distance = all[other];
            if ((distance >= farthest && found == nearest.Length) || other == point || removed[other])
                continue;
            int place = found < nearest.Length ? found++ : found - 1;
            for (; place > 0 && nearest[place - 1].SquaredDistance > distance; place--)
                nearest[place] = nearest[place - 1];
            nearest[place] = new Neighbor(distance, other);
            farthest = nearest[found - 1].SquaredDistance;
        }
        return found;
    }

    private int NearestBySorting(int point, ReadOnlySpan<double> all, Span<Neighbor> nearest)
    {
        List<(double Distance, int Index)> others = new(all.Length);
        for (int other = 0; other < all.Length; other++)
            if (other != point && !removed[other])
                others.Add((all[other], other));
        others.Sort();
        int found = Math.Min(others.Count, nearest.Length);
        for (int i = 0; i < found; i++)
            nearest[i] = new Neighbor(others[i].Distance, others[i].Index);
        return found;
    }
}
