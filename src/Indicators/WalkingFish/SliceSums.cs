using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>Each box's exclusive volume as the sum of its slices' uncovered parts. Nothing is subtracted.</summary>
internal sealed class SliceSums(BoxSet boxes, bool rank, CancellationToken cancellationToken) : IPartialContributions
{
    private readonly Slices slices = new(boxes, depth: 1, rank, cancellationToken);
    private readonly Slicer slicer = new(boxes.Sides, cancellationToken);
    private readonly Bookmark[] bookmarks = new Bookmark[boxes.Count];

    public bool IsComplete(int box) => bookmarks[box].IsComplete;

    public double Grow(int box, int rivals, double enough)
    {
        ref Bookmark mark = ref bookmarks[box];
        slices.Select(box, rivals);
        mark.IsComplete = !slices.Open(0, mark.Top ?? slices.Height(0));
        while (!mark.IsComplete)
        {
            if (slices.Thickness(0) > 0)
                mark.Sum += slices.Thickness(0) * slicer.Uncovered(slices.Section(0));
            (mark.Top, mark.IsComplete) = (slices.Bottom(0), slices.IsLast(0));
            if (mark.IsComplete || mark.Sum > enough)
                break;
            slices.Next(0);
        }
        return mark.Sum;
    }

    public void Dispose()
    {
        slices.Dispose();
        slicer.Dispose();
    }

    /// <summary>Where the next slice begins, if any has been measured, and the sum of those above it.</summary>
    private record struct Bookmark(double? Top, double Sum, bool IsComplete);
}
