using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Slicing;

/// <summary>
/// HSO's recursion: cuts across the last side wherever a box changes the section, and measures each section likewise.
/// </summary>
internal sealed class Slicer(int sides, CancellationToken cancellationToken) : IDisposable
{
    private readonly BoxSets sections = new(sides);

    /// <summary>How many one-objective volumes <see cref="Covered"/> has summed: the paper's measure of work.</summary>
    public long Segments { get; private set; }

    /// <summary>The volume of the union of one or more boxes.</summary>
    public double Covered(BoxSet boxes, ProgressCounter? counter = null)
    {
        if (boxes.Count == 1 || boxes.Sides == 1)
        {
            Segments++;
            return boxes.VolumeOf(boxes[0]);
        }
        if (boxes.Sides == 2)
        {
            Segments += boxes.Count;
            return Area(boxes);
        }

        BoxSet section = sections[boxes.Sides - 1];
        section.Reset();
        double volume = 0;
        double top = boxes[0][section.Sides];
        for (int i = 0; i < boxes.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (i > 0)
                counter?.Advance();
            section.Stage(boxes[i]);
            if (section.CoversStaged())
                continue;
            double bottom = boxes[i][section.Sides];
            if (bottom < top)
                volume += (top - bottom) * Covered(section);
            top = bottom;
            section.Admit();
        }
        return volume + top * Covered(section);
    }

    /// <summary>The volume of the part of the set's limit that is outside all its boxes.</summary>
    public double Uncovered(BoxSet boxes)
    {
        if (boxes.Count == 0)
            return boxes.VolumeOf(boxes.Limit);
        if (boxes.Sides == 1)
            return boxes.Limit[0] - boxes[0][0];
        if (boxes.Sides == 2)
            return UncoveredArea(boxes);

        BoxSet section = sections[boxes.Sides - 1];
        section.Reset(boxes.Limit);
        double volume = 0;
        double top = boxes.Limit[section.Sides];
        for (int i = 0; i < boxes.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            bool fills = section.Stage(boxes[i]);
            if (section.CoversStaged())
                continue;
            double bottom = boxes[i][section.Sides];
            if (bottom < top)
                volume += (top - bottom) * Uncovered(section);
            if (fills)
                return volume;
            top = bottom;
            section.Admit();
        }
        return volume + top * Uncovered(section);
    }

    /// <summary>The area of the union of two-sided boxes, which may cover each other.</summary>
    public static double Area(BoxSet boxes)
    {
        double area = 0;
        double reach = 0;
        for (int i = 0; i < boxes.Count; i++)
        {
            ReadOnlySpan<double> box = boxes[i];
            double further = double.MaxNative(reach, box[0]);
            area += (further - reach) * box[1];
            reach = further;
        }
        return area;
    }

    public void Dispose() => sections.Dispose();

    private static double UncoveredArea(BoxSet boxes)
    {
        double area = 0;
        double reach = 0;
        double height = boxes.Limit[1];
        for (int i = 0; i < boxes.Count; i++)
        {
            ReadOnlySpan<double> box = boxes[i];
            area += (box[0] - reach) * (height - box[1]);
            reach = box[0];
        }
        return area + (boxes.Limit[0] - reach) * height;
    }
}
