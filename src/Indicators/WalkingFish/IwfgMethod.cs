using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// IWFG: W. Cox and L. While, "Improving the IWFG Algorithm for Calculating Incremental Hypervolume". Contributions
/// grow in chunks that WFG measures. Exponential at worst, like WFG, and as accurate.
/// </summary>
internal sealed class IwfgMethod : IncrementalMethod
{
    protected override IPartialContributions Start(BoxSet boxes, in Job job) =>
        new Chunks(boxes, job.Options.Iwfg, job.CancellationToken);
}
