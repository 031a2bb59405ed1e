using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Runner.Parts;

/// <summary>A distance between a front and a sample of the true one.</summary>
internal abstract class TrueFrontIndicator(Func<PointSet, PointSet, CancellationToken, Score> distance)
    : ScalableIndicator
{
    [Setting("How many points of the true front to measure against.", Min = 2, Max = 1_000_000)]
    public int Samples { get; init; } = TrueFront.DefaultSamples;

    public override bool NeedsTrueFront => true;

    /// <summary>Whether even a front of optimal points scores above 0, since they fall between the samples.</summary>
    public virtual bool HasSamplingFloor => false;

    protected override Score Measure(PointSet front, Units units, CancellationToken cancellation) =>
        distance(front, units.TrueFront(Samples), cancellation);
}
