namespace MoeaKit.Indicators;

/// <summary>A hypervolume found by sampling.</summary>
/// <param name="Volume">An unbiased estimate of the volume.</param>
/// <param name="StandardError">
/// The estimate's standard deviation. It is 0 only where the answer needed no sampling.
/// </param>
public readonly record struct HypervolumeEstimate(double Volume, double StandardError);
