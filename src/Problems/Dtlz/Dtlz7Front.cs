namespace MoeaKit.Problems;

/// <summary>
/// The front of DTLZ7. Its last objective is 2M less a gain for each of the others, so a point is non-dominated just
/// where each of those gains more than any smaller value does. That is two pieces on each axis, and 2^(M-1) patches in
/// all.
/// </summary>
internal sealed class Dtlz7Front(int objectives) : BenchmarkFront(objectives)
{
    // The gain's slope is at most 2 + 3 pi f, and f is below 1.
    private const double SlopeBound = 2 + (3 * Math.PI);

    private static readonly Piece[] Pieces = Piece.WhereLowestSoFar(f => -Gain(f), f => -Slope(f));

    public static BenchmarkFront For(int objectives) =>
        objectives == 2 ? new CurveFront(2, f => [f, 4 - Gain(f)], Pieces) : new Dtlz7Front(objectives);

    public static double Gain(double f) => f * (1 + Math.Sin(3 * Math.PI * f));

    public override IReadOnlyList<(double Min, double Max)> Extent()
    {
        double end = Pieces[^1].End;
        return
        [
            .. Enumerable.Repeat((0.0, end), Objectives - 1),
            ((2 * Objectives) - ((Objectives - 1) * Gain(end)), 2 * Objectives),
        ];
    }

    /// <summary>Scatters points over the patches, keeping each in proportion to the surface's area there.</summary>
    protected override double[] Spread(int count)
    {
        double[] values = new double[count * Objectives];
        double largestArea = Math.Sqrt(1 + ((Objectives - 1) * SlopeBound * SlopeBound));
        var sequence = new KroneckerSequence(Objectives);
        for (int kept = 0; kept < count;)
        {
            Span<double> point = values.AsSpan(kept * Objectives, Objectives);
            sequence.Next(point);
            double threshold = point[^1] * largestArea;
            double squaredArea = 1;
            point[^1] = 2 * Objectives;
            foreach (ref double f in point[..^1])
            {
                f = Piece.Along(Pieces, f);
                double slope = Slope(f);
                squaredArea += slope * slope;
                point[^1] -= Gain(f);
            }
            if (threshold * threshold <= squaredArea)
                kept++;
        }
        return values;
    }

    private static double Slope(double f)
    {
        (double sin, double cos) = Math.SinCos(3 * Math.PI * f);
        return 1 + sin + (3 * Math.PI * f * cos);
    }
}
