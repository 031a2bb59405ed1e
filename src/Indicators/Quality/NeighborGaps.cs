namespace MoeaKit.Indicators;

/// <summary>
/// J. R. Schott's spacing, from "Fault Tolerant Design Using Single and Multicriteria Genetic Algorithm Optimization".
/// O(n² m) at worst.
/// </summary>
internal static class NeighborGaps
{
    /// <summary>
    /// The sample standard deviation of the city-block distances to each point's nearest neighbour. There are at least
    /// two points.
    /// </summary>
    public static double Deviation(PointSet points, CancellationToken cancellationToken)
    {
        PointSet sorted = points.Subset([.. Enumerable.Range(0, points.Count).OrderBy(i => points[i][0])]);
        double scale = Euclidean.Scale(points.Values);
        double[] gaps = new double[sorted.Count];
        for (int i = 0; i < gaps.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            gaps[i] = Search(sorted, i, -1, scale, Search(sorted, i, +1, scale, double.PositiveInfinity));
        }
        double mean = gaps.Average();
        return Math.Sqrt(gaps.Sum(gap => (gap - mean) * (gap - mean)) / (gaps.Length - 1)) / scale;
    }

    private static double Search(PointSet sorted, int index, int step, double scale, double nearest)
    {
        ReadOnlySpan<double> point = sorted[index];
        for (int k = index + step; k >= 0 && k < sorted.Count; k += step)
        {
            ReadOnlySpan<double> other = sorted[k];
            double distance = Math.Abs(other[0] * scale - point[0] * scale);
            if (distance >= nearest)
                break;
            for (int j = 1; j < point.Length; j++)
                distance += Math.Abs(other[j] * scale - point[j] * scale);
            nearest = double.MinNative(nearest, distance);
        }
        return nearest;
    }
}
