namespace MoeaKit.Problems;

/// <summary>
/// The image of the unit square under a user's map, which is differentiated numerically and never called outside the
/// square.
/// </summary>
internal sealed class MappedSurface(Func<double, double, Triple> map) : Surface
{
    private const double Nudge = 1e-8;

    public override double Spacing => 1;

    public override Triple Point(in Place place) => map(place.U, place.V);

    public override (double U, double V) Slope(in Place place, in Triple point, in Triple weights)
    {
        double u = place.U < 0.5 ? Nudge : -Nudge;
        double v = place.V < 0.5 ? Nudge : -Nudge;
        return (
            Rise(point, map(place.U + u, place.V), weights) / u,
            Rise(point, map(place.U, place.V + v), weights) / v
        );
    }

    public override Place Draw(Random random) => new(Parameter(random), Parameter(random));

    public override void Spread(Span<Place> places, Random random)
    {
        double overhang = 1 + (((3 * random.NextDouble()) - 1) / Math.Sqrt(places.Length + 1));
        int next = 0;
        foreach ((double x, double y) in Lattice(places.Length, (x, y) => Math.Max(Math.Abs(x), Math.Abs(y)), random))
            places[next++] = new(
                Math.Clamp((1 + (overhang * x)) / 2, 0, 1),
                Math.Clamp((1 + (overhang * y)) / 2, 0, 1)
            );
    }

    private static double Parameter(Random random) => Math.Clamp((1.2 * random.NextDouble()) - 0.1, 0, 1);

    private static double Rise(in Triple from, in Triple to, in Triple weights) =>
        weights.Dot(new(to.X - from.X, to.Y - from.Y, to.Z - from.Z));
}
