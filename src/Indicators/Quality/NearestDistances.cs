namespace MoeaKit.Indicators;

/// <summary>
/// J. H. Friedman et al., "An Algorithm for Finding Nearest Neighbors": search outward along one sorted objective until
/// the gap in it alone exceeds the best distance. O(n k m) at worst for n points and k targets, far less for points
/// near the targets.
/// </summary>
internal static class NearestDistances
{
    /// <summary>The mean distance from a point to its nearest target. Both sets are finite and not empty.</summary>
    public static double Mean(PointSet points, PointSet targets, CancellationToken cancellationToken)
    {
        double scale = Euclidean.Scale(points.Values, targets.Values);
        int[] order = [.. Enumerable.Range(0, targets.Count)];
        double[] keys = Array.ConvertAll(order, i => targets[i][0]);
        Array.Sort(keys, order);
        PointSet sorted = targets.Subset(order);

        double sum = 0;
        for (int i = 0; i < points.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int start = Array.BinarySearch(keys, points[i][0]);
            if (start < 0)
                start = ~start;
            double nearest = Search(points[i], sorted, start, +1, scale, double.PositiveInfinity);
            sum += Math.Sqrt(Search(points[i], sorted, start - 1, -1, scale, nearest));
        }
        return sum / points.Count / scale;
    }

    private static double Search(
        ReadOnlySpan<double> point,
        PointSet sorted,
        int start,
        int step,
        double scale,
        double nearest
    )
    {
        for (int k = start; k >= 0 && k < sorted.Count; k += step)
        {
            ReadOnlySpan<double> target = sorted[k];
            double gap = target[0] * scale - point[0] * scale;
            if (gap * gap >= nearest)
                break;
            nearest = double.MinNative(nearest, Euclidean.Squared(point, target, scale));
        }
        return nearest;
    }
}
