using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Runner.Parts;

// Each class gives one of the indicator library's functions the settings that an experiment file can choose.

internal sealed class HvIndicator : ScalableIndicator
{
    [Setting("The algorithm that computes it.")]
    public HypervolumeMethod Method { get; init; }

    [Setting("How many samples monte-carlo draws.", Min = 2)]
    public long Samples { get; init; } = new HypervolumeOptions().Samples;

    public override bool HigherIsBetter => true;

    public override string? Caveat =>
        Method == HypervolumeMethod.MonteCarlo
            ? Invariant($"These are Monte Carlo estimates from {Samples:N0} samples, not exact volumes.")
            : null;

    internal override bool UsesReference => true;

    internal override bool MeasuresVolume => true;

    public override void Validate(int objectives, int points) => Hypervolume.Validate(Method, objectives, points);

    protected override Score Measure(PointSet front, Units units, CancellationToken cancellation) =>
        Score.Of(Hypervolume.Of(front, units.Reference, new() { Method = Method, Samples = Samples }, cancellation));
}

internal sealed class GdIndicator() : TrueFrontIndicator(Quality.GenerationalDistance)
{
    public override bool HasSamplingFloor => true;
}

internal sealed class IgdIndicator() : TrueFrontIndicator(Quality.InvertedGenerationalDistance);

internal sealed class IgdPlusIndicator()
    : TrueFrontIndicator(
        (front, truth, cancellation) => Quality.InvertedGenerationalDistancePlus(front, truth, null, cancellation)
    );

internal sealed class EpsilonIndicator()
    : TrueFrontIndicator((front, truth, cancellation) => Quality.AdditiveEpsilon(front, truth, null, cancellation));

internal sealed class SpacingIndicator : ScalableIndicator
{
    protected override Score Measure(PointSet front, Units units, CancellationToken cancellation) =>
        Quality.Spacing(front, cancellation);
}

internal sealed class R2Indicator : ScalableIndicator
{
    [Setting("The most weight vectors to average over.", Min = 1, Max = 1_000_000)]
    public int Weights { get; init; } = 1000;

    protected override Score Measure(PointSet front, Units units, CancellationToken cancellation)
    {
        double[] ideal = units.Ideal;
        PointSet weights = SimplexLattice.Of(
            ideal.Length,
            Math.Max(1, SimplexLattice.DivisionsWithin(ideal.Length, Weights))
        );
        return Quality.R2(front, ideal, weights, cancellationToken: cancellation);
    }
}

internal sealed class UaIndicator : ScalableIndicator
{
    public override bool HigherIsBetter => true;

    public override string Caveat => "UA is a reconstruction, fitted to published tables.";

    protected override Score Measure(PointSet front, Units units, CancellationToken cancellation) =>
        Quality.UniformityAssessment(front, cancellation);
}

internal sealed class SaIndicator : ScalableIndicator
{
    public override bool HigherIsBetter => true;

    public override string Caveat => "SA is a reconstruction, fitted to published tables.";

    protected override Score Measure(PointSet front, Units units, CancellationToken cancellation) =>
        Quality.SpreadAssessment(front, units.Ideal, null, cancellation);
}
