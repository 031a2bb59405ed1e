namespace MoeaKit.Core;

/// <summary>The feasible values of an objective or a constraint, ends included. An end may be infinite.</summary>
internal readonly record struct Limits(double Min, double Max)
{
    public static Limits None => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Width => Max - Min;

    /// <summary>Whether both ends are finite.</summary>
    public bool IsBand => double.IsFinite(Min) && double.IsFinite(Max);

    /// <summary>How far a value is from the nearer end, on either side of it.</summary>
    public double DistanceToEdge(double value) => Math.Min(Math.Abs(value - Min), Math.Abs(value - Max));

    /// <summary>How far a value lies outside, in its own units; 0 when it is feasible.</summary>
    public double ViolationOf(double value)
    {
        if (value > Max)
            return value - Max;
        return value < Min ? Min - value : 0;
    }
}
