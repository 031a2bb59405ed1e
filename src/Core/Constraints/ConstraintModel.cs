namespace MoeaKit.Core;

/// <summary>
/// Predicts constraints over the unit cube, as a trend through every result plus an interpolation of what the trend
/// leaves unexplained nearby. The trend keeps the slopes that a converged population no longer shows.
/// </summary>
internal sealed class ConstraintModel(int dimensions, int constraints)
{
    /// <summary>How many of the latest results are searched for neighbours.</summary>
    private const int Remembered = 600;

    /// <summary>The distance from a limit, in scales, at which a result has half its weight in the trend.</summary>
    private const double HalfWeight = 3;

    private readonly int neighborCount = Math.Min(12 + (2 * dimensions), 40);
    private readonly QuadraticTrend trend = new(dimensions, constraints);
    private readonly Queue<(double[] Point, double[] Values)> latest = new();

    public void Add(double[] point, double[] values)
    {
        // The trend matters near the limits, and values far beyond them must not bend it.
        double farthest = values.Max(value => value * value);
        trend.Add(point, values, weight: 1 / (1 + (farthest / (HalfWeight * HalfWeight))));
        latest.Enqueue((point, values));
        if (latest.Count > Remembered)
            latest.Dequeue();
    }

    /// <summary>The model for the surroundings of a point; null while there are too few results.</summary>
    public LocalModel? Near(double[] point)
    {
        if (latest.Count < 2)
            return null;
        trend.Refresh();
        var neighbors = latest.OrderBy(result => LocalModel.SquaredDistance(result.Point, point)).Take(neighborCount);
        return new(trend, point, [.. neighbors]);
    }
}
