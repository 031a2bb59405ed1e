namespace MoeaKit.Problems;

/// <summary>A point of a curve in two minimised objectives, with its parameter.</summary>
internal readonly record struct CurvePoint(double T, double X, double Y);

/// <summary>A front with one parameter, and a reference point, in two minimised objectives.</summary>
/// <remarks>
/// In more objectives, each only rises or only falls along the curve. A point's box is then the product of its sides in
/// the rising ones times the product in the falling ones, and those two products make a plane problem of the same
/// volume.
/// </remarks>
internal sealed class PlaneCurve
{
    private readonly FrontMap map;
    private readonly double[] reference;
    private readonly bool[] rises = [];

    public PlaneCurve(FrontMap map, double[] reference)
    {
        this.map = map;
        this.reference = reference;
        if (map.Objectives == 2)
        {
            Right = reference[0];
            Top = reference[1];
            return;
        }
        double[] first = new double[map.Objectives];
        double[] last = new double[map.Objectives];
        map.PointAt([0], first);
        map.PointAt([1], last);
        rises = [.. first.Zip(last, (from, to) => to > from)];
    }

    /// <summary>The reference's X.</summary>
    public double Right { get; }

    /// <summary>The reference's Y.</summary>
    public double Top { get; }

    public CurvePoint At(double t)
    {
        Span<double> point = stackalloc double[map.Objectives];
        map.PointAt([t], point);
        if (point.Length == 2)
            return new(t, point[0], point[1]);

        double x = -1;
        double y = -1;
        for (int j = 0; j < point.Length; j++)
            (rises[j] ? ref x : ref y) *= Math.Max(reference[j] - point[j], 0);
        return new(t, x, y);
    }
}
