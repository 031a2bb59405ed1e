using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// HvEA's slicing: K. Li et al., "A Novel Algorithm for Non-dominated Hypervolume-based Multiobjective Optimization". A
/// point's box is cut along the first objective, and each slice adds its exclusive area times its depth. O(n²) a point
/// at worst.
/// </summary>
internal sealed class HvEaSlicingMethod : IncrementalMethod
{
    public const int MaxObjectives = 3;

    protected override IPartialContributions Start(BoxSet boxes, in Job job) =>
        new SliceSums(boxes, rank: false, job.CancellationToken);
}
