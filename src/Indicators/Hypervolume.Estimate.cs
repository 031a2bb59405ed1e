using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.MonteCarlo;

namespace MoeaKit.Indicators;

public static partial class Hypervolume
{
    /// <summary>
    /// Estimates the volume from <see cref="HypervolumeOptions.Samples"/> samples, whatever method the options name.
    /// One <see cref="HypervolumeOptions.Seed"/> gives the same bits for any number of threads.
    /// </summary>
    /// <inheritdoc cref="Of" path="/exception"/>
    public static HypervolumeEstimate Estimate(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var inside = InsidePoints.Of(points, reference, options ?? HypervolumeOptions.Default, cancellationToken);
        if (inside.Count == 0)
            return default;
        (double volume, double error) = UnionSampler.Estimate(inside.Job);
        return new HypervolumeEstimate(inside.InCallersUnits(volume), inside.InCallersUnits(error));
    }
}
