namespace MoeaKit.Indicators;

/// <summary>An axis-parallel box, in the caller's own signs and units.</summary>
public sealed class Cuboid
{
    internal Cuboid(int pointIndex, double[] lower, double[] upper)
    {
        PointIndex = pointIndex;
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The position in the set, counted from 0, of a point that dominates the whole box.</summary>
    public int PointIndex { get; }

    /// <summary>The least value in each objective.</summary>
    public IReadOnlyList<double> Lower { get; }

    /// <summary>The greatest value in each objective, always above the least.</summary>
    public IReadOnlyList<double> Upper { get; }

    /// <summary>The product of the sides.</summary>
    public double Volume =>
        Upper.Zip(Lower, (upper, lower) => upper - lower).Aggregate((product, side) => product * side);
}
