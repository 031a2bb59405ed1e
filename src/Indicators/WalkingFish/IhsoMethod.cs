using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// IHSO, as W. Cox and L. While describe it in "Improving the IWFG Algorithm for Calculating Incremental Hypervolume".
/// Contributions grow in slices that HSO measures, each point's objectives in Rank order. O(n^(m - 1)) a point at
/// worst.
/// </summary>
internal sealed class IhsoMethod : IncrementalMethod
{
    protected override IPartialContributions Start(BoxSet boxes, in Job job) =>
        new SliceSums(boxes, rank: true, job.CancellationToken);
}
