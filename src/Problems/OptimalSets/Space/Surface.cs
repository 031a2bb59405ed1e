namespace MoeaKit.Problems;

/// <summary>
/// A front in three minimised objectives, whose edges lie where a parameter is 0 or 1, so that clamping puts a point
/// exactly on them. Safe to use from many threads.
/// </summary>
internal abstract class Surface
{
    /// <summary>The most that a parameter may change between two calls of <see cref="Rechart"/>.</summary>
    public const double LongestStep = 0.08;

    /// <summary>The distance in parameters between neighbours of an even set, times the root of its size.</summary>
    public abstract double Spacing { get; }

    public abstract Triple Point(in Place place);

    /// <summary>
    /// The derivatives, by each parameter, of the dot product of <paramref name="weights"/> and the place's point.
    /// </summary>
    public abstract (double U, double V) Slope(in Place place, in Triple point, in Triple weights);

    /// <summary>Moves a place that nears the end of its chart into a better one, and says whether it did.</summary>
    public virtual bool Rechart(ref Place place) => false;

    /// <summary>A random place, which is on an edge three times in ten.</summary>
    public abstract Place Draw(Random random);

    /// <summary>Fills <paramref name="places"/> with an even spread, different each time.</summary>
    public abstract void Spread(Span<Place> places, Random random);

    /// <summary>A random place whose parameters are within <paramref name="radius"/> of the given one's.</summary>
    public virtual Place Near(in Place place, double radius, Random random) =>
        new(
            Math.Clamp(place.U + (radius * ((2 * random.NextDouble()) - 1)), 0, 1),
            Math.Clamp(place.V + (radius * ((2 * random.NextDouble()) - 1)), 0, 1),
            place.Chart
        );

    /// <summary>
    /// The points of a randomly turned and shifted hexagonal lattice that are smallest by a norm, scaled to a largest
    /// norm of 1.
    /// </summary>
    protected static (double X, double Y)[] Lattice(int count, Func<double, double, double> norm, Random random)
    {
        int reach = (int)(1.2 * Math.Sqrt(count)) + 3;
        double turn = random.NextDouble() / 3;
        double shiftA = random.NextDouble();
        double shiftB = random.NextDouble();

        // About a lattice point or the middle of a cell, the lattice has the threefold symmetry of the benchmarks'
        // fronts.
        if (random.Next(2) == 0)
            shiftA = shiftB = random.Next(3) / 3.0;
        (double sinA, double cosA) = double.SinCosPi(turn);
        (double sinB, double cosB) = double.SinCosPi(turn + (1.0 / 3));
        List<(double X, double Y)> lattice = [];
        for (int i = -reach; i <= reach; i++)
        {
            for (int j = -reach; j <= reach; j++)
                lattice.Add(
                    (((i + shiftA) * cosA) + ((j + shiftB) * cosB), ((i + shiftA) * sinA) + ((j + shiftB) * sinB))
                );
        }

        (double X, double Y)[] points = [.. lattice];
        double[] norms = Array.ConvertAll(points, point => norm(point.X, point.Y));
        Array.Sort(norms, points);
        double largest = Math.Max(norms[Math.Max(count - 1, 0)], 0.5);
        return Array.ConvertAll(points[..count], point => (point.X / largest, point.Y / largest));
    }
}
