namespace MoeaKit.Problems;

/// <summary>The shapes of the WFG toolkit, and the fronts that they make.</summary>
internal static class WfgShapes
{
    public static void Linear(ReadOnlySpan<double> coordinates, Span<double> point) =>
        SimplexFront.PointAt(coordinates, 1, point);

    public static void Concave(ReadOnlySpan<double> coordinates, Span<double> point)
    {
        Span<double> angles = stackalloc double[coordinates.Length];
        for (int i = 0; i < angles.Length; i++)
            angles[i] = 1 - coordinates[i];
        DtlzSuite.OnSphere(angles, 1, point);
    }

    public static void Convex(ReadOnlySpan<double> coordinates, Span<double> point)
    {
        double rest = 1;
        for (int i = 0; i < coordinates.Length; i++)
        {
            (double sin, double cos) = double.SinCosPi(coordinates[i] / 2);
            point[coordinates.Length - i] = rest * (1 - sin);
            rest *= 1 - cos;
        }
        point[0] = rest;
    }

    /// <summary>
    /// The front of a convex shape whose last objective is non-dominated on the given pieces of the first coordinate.
    /// </summary>
    public static BenchmarkFront ConvexFront(int objectives, WfgSuite.Shape shape, Piece[] pieces)
    {
        return objectives == 2
            ? new CurveFront(2, t => OnFront([t], shape), pieces)
            : BentSimplexFront.Of(WfgSuite.Scales(objectives), Bend, pieces.Length == 1);

        // The coordinates that give this point on the linear shape spread well on the convex one, where uniform ones
        // crowd a corner.
        void Bend(Span<double> point)
        {
            Span<double> coordinates = stackalloc double[point.Length - 1];
            double sum = point[0];
            for (int j = 1; j < point.Length; j++)
            {
                coordinates[^j] = point[j] > 0 ? sum / (sum + point[j]) : 1;
                sum += point[j];
            }
            coordinates[0] = Piece.Along(pieces, coordinates[0]);
            WfgSuite.Place(coordinates, distance: 0, shape, point);
        }
    }

    public static double[] OnFront(ReadOnlySpan<double> coordinates, WfgSuite.Shape shape)
    {
        double[] point = new double[coordinates.Length + 1];
        WfgSuite.Place(coordinates, distance: 0, shape, point);
        return point;
    }
}
