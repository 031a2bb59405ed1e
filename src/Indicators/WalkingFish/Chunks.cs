using System.Buffers;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// Each box's exclusive volume as a sum of chunks that can be broken off and taken up again. Level 0 slices the box,
/// level 1 slices level 0's current slice, and so on. A slice that is not sliced further differs from the one above it
/// by a single rival, so its area takes one WFG step. A box that waits keeps only a bookmark a level, so memory is
/// linear.
/// </summary>
internal sealed class Chunks : IPartialContributions
{
    private const int NotStarted = int.MinValue;
    private const int Complete = -1;

    private readonly Slices slices;
    private readonly Wfg wfg;
    private readonly int depth;
    private readonly bool sliceEveryChunk;
    private readonly int[] levels;
    private readonly Bookmark[] bookmarks;

    public Chunks(BoxSet boxes, IwfgScheme scheme, CancellationToken cancellationToken)
    {
        depth = Math.Clamp(boxes.Sides - 1, 1, scheme.Depth);
        sliceEveryChunk = scheme.SliceEveryChunk;
        slices = new Slices(boxes, depth, scheme.Rank, cancellationToken);
        wfg = new Wfg(boxes.Sides, cancellationToken);
        levels = ArrayPool<int>.Shared.Rent(boxes.Count);
        levels.AsSpan(0, boxes.Count).Fill(NotStarted);
        bookmarks = ArrayPool<Bookmark>.Shared.Rent(boxes.Count * depth);
    }

    public bool IsComplete(int box) => levels[box] == Complete;

    public double Grow(int box, int rivals, double enough)
    {
        Span<Bookmark> marks = bookmarks.AsSpan(box * depth, depth);
        ref int level = ref levels[box];
        slices.Select(box, rivals);
        if (level == NotStarted)
        {
            level = Descend(0, marks);
        }
        else
        {
            for (int above = 0; above <= level; above++)
                slices.Open(above, marks[above].Top);
            level = Advance(level, marks);
        }

        while (level != Complete)
        {
            marks[level].Sum += slices.Thickness(level) * marks[level].Area;
            double partial = marks[level].Sum;
            for (int above = level - 1; above >= 0; above--)
                partial = marks[above].Sum + slices.Thickness(above) * partial;
            if (partial > enough)
                return partial;
            level = Advance(level, marks);
        }
        return marks[0].Sum;
    }

    public void Dispose()
    {
        slices.Dispose();
        wfg.Dispose();
        ArrayPool<int>.Shared.Return(levels);
        ArrayPool<Bookmark>.Shared.Return(bookmarks);
    }

    /// <summary>Opens the top slice of every level from this one down, and returns the deepest level.</summary>
    private int Descend(int level, Span<Bookmark> marks)
    {
        for (; level < depth; level++)
        {
            marks[level] = new Bookmark { Top = slices.Height(level) };
            if (!slices.Open(level, marks[level].Top))
                return Complete;
        }
        marks[^1].Area = wfg.Exclusive(slices.Box, slices.Section(depth - 1));
        return depth - 1;
    }

    /// <summary>Moves from a measured chunk to the next, and returns its level.</summary>
    private int Advance(int level, Span<Bookmark> marks)
    {
        while (slices.IsLast(level))
        {
            if (--level < 0)
                return Complete;
            marks[level].Area = marks[level + 1].Sum;
            marks[level].Sum += slices.Thickness(level) * marks[level].Area;
        }

        ref Bookmark mark = ref marks[level];
        bool sliceFurther = sliceEveryChunk && level + 1 < depth;
        BoxSet section = slices.Section(level);
        mark.Top = slices.Bottom(level);
        do
        {
            if (!sliceFurther)
                mark.Area = Math.Max(mark.Area - wfg.Exclusive(section.Staged, section), 0);
            slices.Next(level);
        } while (slices.Thickness(level) == 0 && !slices.IsLast(level));
        return sliceFurther && slices.Thickness(level) > 0 ? Descend(level + 1, marks) : level;
    }

    /// <summary>
    /// Where a level's current slice begins, its uncovered area, and the volume of the level's slices so far.
    /// </summary>
    private record struct Bookmark(double Top, double Area, double Sum);
}
