using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// SPEA2's truncation: remove the point nearest to another, with ties decided by the second nearest and so on. Each
/// point knows only its few nearest neighbours, and looks further when they are removed or tie, so a removal usually
/// takes O(m N).
/// </summary>
internal sealed class Truncation
{
    private const int FirstLook = 4;

    private readonly PointCloud cloud;
    private readonly Memory<Neighbor>[] neighbors;
    private int remaining;

    private Truncation(ReadOnlySpan<Solution> front)
    {
        cloud = new PointCloud(front);
        neighbors = new Memory<Neighbor>[front.Length];
        remaining = front.Length;
    }

    /// <summary>The positions, ascending, of the <paramref name="count"/> members that stay.</summary>
    public static int[] Keep(ReadOnlySpan<Solution> front, int count, CancellationToken cancellationToken)
    {
        if (count == 0)
            return [];
        var truncation = new Truncation(front);
        for (; truncation.remaining > count; truncation.remaining--)
            truncation.cloud.Remove(truncation.MostCrowded(cancellationToken));
        return [.. Enumerable.Range(0, front.Length).Where(truncation.cloud.Contains)];
    }

    private int MostCrowded(CancellationToken cancellationToken)
    {
        int worst = -1;
        for (int point = 0; point < neighbors.Length; point++)
        {
            if (!cloud.Contains(point))
                continue;
            cancellationToken.ThrowIfCancellationRequested();
            // Copies tie at every depth, so the first stands for them all.
            Neighbor nearest = NeighborOf(point, 0);
            if (nearest.SquaredDistance == 0 && nearest.Index < point)
                continue;
            if (worst < 0 || IsMoreCrowded(point, worst))
                worst = point;
        }
        return NeighborOf(worst, 0).SquaredDistance == 0 ? LastCopyOf(worst) : worst;
    }

    /// <summary>
    /// Every copy lists the first copies as its neighbours, and removing one of those would send them all looking
    /// again.
    /// </summary>
    private int LastCopyOf(int point)
    {
        ReadOnlySpan<double> distances = cloud.SquaredDistancesFrom(point);
        int last = distances.Length - 1;
        while (distances[last] != 0 || !cloud.Contains(last))
            last--;
        return last;
    }

    private bool IsMoreCrowded(int point, int other)
    {
        for (int depth = 0; depth < remaining - 1; depth++)
        {
            double own = NeighborOf(point, depth).SquaredDistance;
            double others = NeighborOf(other, depth).SquaredDistance;
            if (own != others)
                return own < others;
        }
        return false;
    }

    /// <summary>Since the last removal, it must have been asked for every lesser depth of this point.</summary>
    private Neighbor NeighborOf(int point, int depth)
    {
        while (true)
        {
            if (depth >= neighbors[point].Length)
            {
                var further = new Neighbor[Math.Min(Math.Max(FirstLook, 4 * depth), remaining - 1)];
                neighbors[point] = further.AsMemory(0, cloud.Nearest(point, further));
            }
            Span<Neighbor> list = neighbors[point].Span;
            if (cloud.Contains(list[depth].Index))
                return list[depth];

            // Closing the gap from the front costs only the depth reached, however long the list.
            list[..depth].CopyTo(list[1..]);
            neighbors[point] = neighbors[point][1..];
        }
    }
}
