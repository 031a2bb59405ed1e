using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// WFG: L. While, L. Bradstreet and L. Barone, "A Fast Way of Calculating Exact Hypervolumes". O(2^n) at worst for n
/// points, and far less in practice. It subtracts, so a contribution's error is relative to the point's whole box.
/// </summary>
internal sealed class WfgMethod : Method
{
    public override double Volume(in Job job)
    {
        using Boxes boxes = new(job);
        using Wfg wfg = new(job.Objectives, job.CancellationToken);
        return boxes.Unscale(wfg.Volume(boxes.Set, ProgressCounter.For(job, job.Count)));
    }

    public override void Contributions(in Job job, Span<double> contributions)
    {
        using Boxes boxes = new(job);
        using Wfg wfg = new(job.Objectives, job.CancellationToken);
        var counter = ProgressCounter.For(job, job.Count);
        for (int i = 0; i < job.Count; i++)
        {
            contributions[boxes.Position(i)] = boxes.Unscale(wfg.Exclusive(boxes.Set[i], boxes.Set, skipped: i));
            counter?.Advance();
        }
    }
}
