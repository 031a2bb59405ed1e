using System.Collections.Concurrent;
using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// A user's true front and the samples that were drawn from it. Read back from a folder, it is those samples alone.
/// </summary>
internal sealed class SampledFront(
    IReadOnlyList<(double Min, double Max)> extent,
    string? caveat,
    TrueFront? source = null
) : TrueFront
{
    /// <summary>By the count that was asked for, which a front may fall short of.</summary>
    public ConcurrentDictionary<int, PointSet> Samples { get; } = [];

    public override string? Caveat => caveat;

    /// <summary>Whether a sample of this size is the one that the problem's own code gives.</summary>
    public static bool IsExact(TrueFront front, int count) =>
        front is not SampledFront sampled || sampled.Samples.ContainsKey(count);

    public override IReadOnlyList<(double Min, double Max)> Extent() => extent;

    /// <summary>
    /// A size that was never drawn is thinned from the largest that was, which will do for a plot but not for a score.
    /// </summary>
    public override PointSet Sample(int count)
    {
        if (source is not null)
            return Samples.GetOrAdd(count, source.Sample);
        if (Samples.TryGetValue(count, out PointSet? drawn))
            return drawn;
        PointSet largest = Samples[Samples.Keys.Max()];
        return count >= largest.Count
            ? largest
            : largest.Subset([
                .. Enumerable.Range(0, count).Select(i => (int)(i * (largest.Count - 1L) / Math.Max(1, count - 1))),
            ]);
    }
}
