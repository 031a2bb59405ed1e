namespace MoeaKit.Core;

/// <summary>
/// Carries designs between a problem's own values and two spaces that are easier to search, slot for slot: one of
/// plain variables, each the <see cref="Axis"/> of a slot, and the unit cube.
/// </summary>
internal sealed class DesignEncoding
{
    private readonly DesignSpace space;

    public DesignEncoding(DesignSpace space)
    {
        this.space = space;
        // Parts that are drawn one by one would crowd the middle of their simplex, so the draw is the problem's own.
        Encoded = new(space.Variables.SelectMany(Axis.VariablesFor)) { Draw = random => Encode(space.Sample(random)) };
    }

    /// <summary>Has only reals, integers, binaries, choices and permutations, with no scale, step or repeat.</summary>
    public DesignSpace Encoded { get; }

    /// <summary>A valid design as one of <see cref="Encoded"/>.</summary>
    public double[] Encode(ReadOnlySpan<double> design)
    {
        double[] encoded = new double[design.Length];
        for (int i = 0; i < encoded.Length; i++)
            encoded[i] = Axis.PositionOf(space.Slots[i], design[i]);
        return encoded;
    }

    /// <summary>The valid design nearest to one of <see cref="Encoded"/>, which may be out of bounds.</summary>
    public double[] Decode(ReadOnlySpan<double> encoded)
    {
        double[] design = encoded.ToArray();
        Encoded.Repair(design);
        for (int i = 0; i < design.Length; i++)
            design[i] = Axis.ValueAt(space.Slots[i], design[i]);
        space.Repair(design);
        return design;
    }

    /// <summary>
    /// A valid design in the unit cube. Level k of n is at (k + 0.5) / n, unless its scale is logarithmic. A part is
    /// its share of the total, and a fixed slot is at 0.5.
    /// </summary>
    public double[] ToUnit(ReadOnlySpan<double> design)
    {
        double[] point = new double[design.Length];
        for (int i = 0; i < point.Length; i++)
            point[i] = CoordinateOf(i, design[i]);
        return point;
    }

    /// <summary>The valid design nearest to a point. A permutation is the ranks of its slots.</summary>
    public double[] FromUnit(ReadOnlySpan<double> point)
    {
        double[] encoded = new double[point.Length];
        for (int i = 0; i < encoded.Length; i++)
            encoded[i] = PositionAt(i, point[i]);
        return Decode(encoded);
    }

    /// <summary>The nearest coordinate in the unit cube at which a slot, taken by itself, has a valid value.</summary>
    public double NearestInUnit(int slot, double coordinate)
    {
        Variable variable = space.Slots[slot];
        double inside = Math.Clamp(coordinate, 0, 1);
        if (!variable.IsDiscrete)
            return inside;
        double position = Encoded.Slots[slot].Nearest(PositionAt(slot, inside));
        return CoordinateOf(slot, variable.Nearest(Axis.ValueAt(variable, position)));
    }

    private double CoordinateOf(int slot, double value)
    {
        (double start, double width) = Extent(slot);
        return width == 0 ? 0.5 : (Axis.PositionOf(space.Slots[slot], value) - start) / width;
    }

    private double PositionAt(int slot, double coordinate)
    {
        (double start, double width) = Extent(slot);
        return coordinate == 1 ? Encoded.Max[slot] : start + (coordinate * width);
    }

    private (double Start, double Width) Extent(int slot)
    {
        double margin = Encoded.Slots[slot].IsDiscrete ? 0.5 : 0;
        return (Encoded.Min[slot] - margin, Encoded.Max[slot] - Encoded.Min[slot] + 2 * margin);
    }
}
