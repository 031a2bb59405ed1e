using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// WFG's recursion: limit the other boxes to one box, drop those that are covered, and subtract their volume from its
/// own.
/// </summary>
internal sealed class Wfg(int sides, CancellationToken cancellationToken) : IDisposable
{
    private const int None = -1;
    private readonly BoxSets limited = new(sides);
    private readonly ArrayStaircase staircase = new();

    /// <summary>The volume of the union of the boxes.</summary>
    public double Volume(BoxSet boxes, ProgressCounter? counter = null)
    {
        if (boxes.Count <= FewBoxes.Most)
            return FewBoxes.Volume(boxes, boxes.Count);
        if (boxes.Sides == 1)
            return boxes[0][0];
        if (boxes.Sides == 2)
            return Slicer.Area(boxes);
        if (boxes.Sides == 3)
            return staircase.Volume(boxes, cancellationToken);

        // Every earlier box is at least as long in the last side, so that side factors out.
        int last = boxes.Sides - 1;
        double volume = FewBoxes.Volume(boxes, FewBoxes.Most);
        counter?.Advance(FewBoxes.Most);
        for (int i = FewBoxes.Most; i < boxes.Count; i++)
        {
            volume += boxes[i][last] * Exclusive(boxes[i], boxes, i, None, limited[last]);
            counter?.Advance();
        }
        return volume;
    }

    /// <summary>
    /// The volume of the box, in as many sides as the others have, that they leave uncovered. Never negative.
    /// </summary>
    public double Exclusive(ReadOnlySpan<double> box, BoxSet others, int skipped = None) =>
        Exclusive(box, others, others.Count, skipped, limited[others.Sides]);

    public void Dispose()
    {
        limited.Dispose();
        staircase.Dispose();
    }

    private double Exclusive(ReadOnlySpan<double> box, BoxSet others, int count, int skipped, BoxSet scratch) =>
        scratch.TryLimit(box, others, count, skipped, cancellationToken)
            ? double.MaxNative(scratch.VolumeOf(box) - Volume(scratch), 0)
            : 0;
}
