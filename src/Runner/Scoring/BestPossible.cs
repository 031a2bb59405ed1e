using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Scoring;

/// <summary>What is possible on a problem whose true front is known, to hold its scores against.</summary>
/// <param name="BestSets">By the size of population, the best known set of that size.</param>
/// <param name="WholeFront">
/// The hypervolume of the whole true front, where published figures are to be checked against it.
/// </param>
/// <param name="Floors">By the label of a GD indicator, about what points on the true front itself score.</param>
internal sealed record BestPossible(
    IReadOnlyDictionary<int, BestKnownSet> BestSets,
    (double Estimate, double AtMost)? WholeFront,
    IReadOnlyDictionary<string, double> Floors
)
{
    private const int FineSamples = 100_000;

    public static BestPossible Of(
        ProblemEntry entry,
        PublishedFigures published,
        IReadOnlyList<double> reference,
        IndicatorContext context,
        int jobs,
        CancellationToken cancellation
    )
    {
        Dictionary<int, BestKnownSet> bestSets = [];
        Dictionary<string, double> floors = [];
        if (entry.Problem.TrueFront is not { Caveat: null } front)
            return new(bestSets, null, floors);

        Labelled<Indicator>[] volumes = [.. entry.Indicators.Where(indicator => AppliesTo(indicator.Instance))];
        foreach (
            int size in volumes.Length == 0
                ? []
                : entry.Algorithms.Select(algorithm => algorithm.Instance.PopulationSizeFor(entry.Problem)).Distinct()
        )
        {
            if (BestKnownSets.For(entry, reference, size, jobs, cancellation) is { } best)
                bestSets[size] = best;
        }
        foreach (
            Labelled<Indicator> gd in entry.Indicators.Where(indicator =>
                indicator.Instance is TrueFrontIndicator { HasSamplingFloor: true }
            )
        )
        {
            // A size that shares no factor with the usual ones, so that its points fall between those of the other
            // sample.
            if (gd.Instance.Measure(context.SampleTrueFront(1693), context, cancellation).Value is > 0 and var floor)
                floors[gd.Label] = floor;
        }

        bool isPublished = volumes.Any(volume =>
            entry.Algorithms.Any(algorithm => published.Find(entry.Label, algorithm.Label, volume.Label) is not null)
        );
        return new(
            bestSets,
            isPublished && reference.Count is 2 or 3 && SampledFront.IsExact(front, FineSamples)
                ? VolumeOfWholeFront(context, cancellation)
                : null,
            floors
        );
    }

    /// <summary>Whether an indicator's scores are hypervolumes in the objectives' own units.</summary>
    public static bool AppliesTo(Indicator indicator) =>
        indicator is ScalableIndicator { MeasuresVolume: true, Normalize: false };

    /// <summary>
    /// A sample's volume falls short in proportion to its spacing, so two samples give the limit by Richardson's
    /// extrapolation. The bound allows twice the correction.
    /// </summary>
    private static (double Estimate, double AtMost) VolumeOfWholeFront(
        IndicatorContext context,
        CancellationToken cancellation
    )
    {
        PointSet coarse = context.SampleTrueFront(10_000);
        PointSet fine = context.SampleTrueFront(FineSamples);
        double volume = Hypervolume.Of(fine, context.Reference.AsSpan(), null, cancellation);
        double gain = volume - Hypervolume.Of(coarse, context.Reference.AsSpan(), null, cancellation);
        double correction =
            gain <= 0 ? 0 : gain / (Math.Pow((double)fine.Count / coarse.Count, 1.0 / (fine.Objectives - 1)) - 1);
        return (volume + correction, volume + 2 * correction);
    }
}
