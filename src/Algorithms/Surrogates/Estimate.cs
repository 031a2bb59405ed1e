namespace MoeaKit.Algorithms;

/// <summary>What a design's results are taken to be.</summary>
/// <param name="Point">The design.</param>
/// <param name="Values">The value of each <see cref="Quantity"/>, in its units.</param>
/// <param name="Violation">Their total distance outside the limits.</param>
internal sealed record Estimate(double[] Point, double[] Values, double Violation)
{
    /// <summary>Its place among the observations, unless it is still out.</summary>
    public int Result { get; init; }
}
