using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// An indicator that can be measured in the objectives' own units or in normalised ones. Lower is better unless it says
/// otherwise.
/// </summary>
internal abstract class ScalableIndicator : Indicator
{
    [Setting("Whether to scale the objectives first, so that the ideal point is 0 and the nadir point 1.")]
    public bool Normalize { get; init; }

    public override bool HigherIsBetter => false;

    public sealed override Score Measure(PointSet front, IndicatorContext context, CancellationToken cancellationToken)
    {
        var units = new Units(
            context,
            Normalize ? new Normalization(context.Ideal.AsSpan(), context.Nadir.AsSpan()) : null
        );
        return Measure(units.Of(front), units, cancellationToken);
    }

    protected abstract Score Measure(PointSet front, Units units, CancellationToken cancellation);

    /// <summary>The context, in the units that the front was given in.</summary>
    protected sealed class Units(IndicatorContext context, Normalization? scale)
    {
        public double[] Reference => Of(context.Reference.AsSpan());

        public double[] Ideal => Of(context.Ideal.AsSpan());

        public PointSet TrueFront(int samples) => Of(context.SampleTrueFront(samples));

        public PointSet Of(PointSet points) => scale?.Apply(points) ?? points;

        private double[] Of(ReadOnlySpan<double> point) => scale?.Apply(point) ?? point.ToArray();
    }
}
