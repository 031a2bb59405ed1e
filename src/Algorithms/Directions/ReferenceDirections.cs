namespace MoeaKit.Algorithms;

/// <summary>Unit vectors from the ideal point. Finding a point's nearest takes O(m N).</summary>
/// <remarks>
/// Angles are compared by their chords. A cosine rounds to 1 below 1e-8 radians, and vectors that are stretched to
/// objectives of very unlike units lie closer together than that.
/// </remarks>
internal sealed class ReferenceDirections(IEnumerable<double[]> weights)
{
    /// <summary>Directions with a squared chord below this differ only by rounding, as where two layers meet.</summary>
    private const double Coincident = 1e-30;

    private readonly double[][] units = [.. weights.Select(Unit)];

    public int Count => units.Length;

    /// <summary>
    /// For each point, none with a negative value, the direction whose line passes nearest and where the point lies
    /// from it.
    /// </summary>
    public (int Direction, double Along, double Across)[] Associate(
        IEnumerable<double[]> points,
        CancellationToken cancellationToken
    ) =>
        [
            .. points.Select(point =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                // The ideal point itself has a heading of NaN, and goes to the first direction.
                double[] heading = Unit(point);
                int nearest = 0;
                double shortest = double.PositiveInfinity;
                for (int i = 0; i < units.Length; i++)
                {
                    double chord = SquaredChord(heading, units[i]);
                    if (chord < shortest)
                    {
                        nearest = i;
                        shortest = chord;
                    }
                }
                (double along, double across) = Project(point, nearest);
                return (nearest, along, across);
            }),
        ];

    /// <summary>How far a point lies along a direction, and how far from its line.</summary>
    public (double Along, double Across) Project(ReadOnlySpan<double> point, int direction)
    {
        double[] unit = units[direction];
        double along = Dot(point, unit);
        double squares = 0;
        for (int j = 0; j < unit.Length; j++)
            squares += (point[j] - along * unit[j]) * (point[j] - along * unit[j]);
        return (along, Math.Sqrt(squares));
    }

    /// <summary>
    /// For each direction, the smallest angle to one that differs from it; a right angle where there is none.
    /// </summary>
    public double[] AnglesToNeighbors(CancellationToken cancellationToken) =>
        [
            .. Enumerable
                .Range(0, Count)
                .Select(direction =>
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    double shortest = 2;
                    foreach (double[] other in units)
                        if (SquaredChord(other, units[direction]) is > Coincident and var chord)
                            shortest = Math.Min(shortest, chord);
                    return 2 * Math.Asin(Math.Sqrt(shortest) / 2);
                }),
        ];

    private static double[] Unit(double[] weight)
    {
        double length = weight.Aggregate(0.0, double.Hypot);
        return Array.ConvertAll(weight, share => share / length);
    }

    private static double SquaredChord(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int j = 0; j < first.Length; j++)
            sum += (first[j] - second[j]) * (first[j] - second[j]);
        return sum;
    }

    private static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int j = 0; j < first.Length; j++)
            sum += first[j] * second[j];
        return sum;
    }
}
