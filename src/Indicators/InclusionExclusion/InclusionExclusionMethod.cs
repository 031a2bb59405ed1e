using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.InclusionExclusion;

/// <summary>
/// The signed sum of every subset's intersection: L. While et al., "A Faster Algorithm for Calculating Hypervolume".
/// O(2^n m), since a subset's intersection extends that of its prefix. It subtracts, so it loses tiny contributions.
/// </summary>
internal sealed class InclusionExclusionMethod : Method
{
    /// <summary>Some 33 million subsets.</summary>
    public const int MaxPoints = 25;

    public override double Volume(in Job job)
    {
        using Boxes boxes = new(job);
        var counter = ProgressCounter.For(job, (1L << job.Count) - 1);
        double volume = 0;
        for (int i = 0; i < job.Count; i++)
        {
            volume += Uncovered(boxes.Set[i][..job.Objectives], boxes.Set, i, job.CancellationToken);
            counter?.Advance(1L << i);
        }
        return boxes.Unscale(volume);
    }

    public override void Contributions(in Job job, Span<double> contributions)
    {
        using Boxes boxes = new(job);
        using BoxSet rivals = new(job.Objectives);
        var counter = ProgressCounter.For(job, job.Count);
        for (int i = 0; i < job.Count; i++)
        {
            bool exposed = rivals.TryLimit(boxes.Set[i], boxes.Set, job.Count, skipped: i, job.CancellationToken);
            double exclusive = exposed
                ? Uncovered(boxes.Set[i][..job.Objectives], rivals, rivals.Count, job.CancellationToken)
                : 0;
            contributions[boxes.Position(i)] = boxes.Unscale(Math.Max(exclusive, 0));
            counter?.Advance();
        }
    }

    /// <summary>
    /// The signed sum of a box's intersections with every subset of the first <paramref name="count"/> others.
    /// </summary>
    private static double Uncovered(
        ReadOnlySpan<double> box,
        BoxSet others,
        int count,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        Span<double> shared = stackalloc double[box.Length];
        double volume = others.VolumeOf(box);
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<double> other = others[i];
            for (int j = 0; j < box.Length; j++)
                shared[j] = double.MinNative(box[j], other[j]);
            volume -= i == 0 ? others.VolumeOf(shared) : Uncovered(shared, others, i, cancellationToken);
        }
        return volume;
    }
}
