using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Slicing;

/// <summary>
/// HSO: L. While et al., "A Faster Algorithm for Calculating Hypervolume". For n points in m objectives it sums at most
/// C(n + m - 2, m - 1) one-objective volumes. A contribution is the sum of the uncovered parts of the point's own
/// slices.
/// </summary>
internal sealed class HsoMethod : Method
{
    public override double Volume(in Job job)
    {
        using Boxes boxes = new(job, SlicingOrder.Choose(job));
        using Slicer slicer = new(job.Objectives, job.CancellationToken);
        return boxes.Unscale(slicer.Covered(boxes.Set, ProgressCounter.For(job, job.Count)));
    }

    public override void Contributions(in Job job, Span<double> contributions)
    {
        using Boxes boxes = new(job, SlicingOrder.Choose(job));
        using Slicer slicer = new(job.Objectives, job.CancellationToken);
        using BoxSet rivals = new(job.Objectives);
        var counter = ProgressCounter.For(job, job.Count);
        for (int i = 0; i < job.Count; i++)
        {
            bool exposed = rivals.TryLimit(boxes.Set[i], boxes.Set, job.Count, skipped: i, job.CancellationToken);
            contributions[boxes.Position(i)] = exposed ? boxes.Unscale(slicer.Uncovered(rivals)) : 0;
            counter?.Advance();
        }
    }
}
