namespace MoeaKit.Problems;

/// <summary>
/// A simplex or an eighth of a sphere. A chart computes one coordinate, about the largest, from the two after it, which
/// are the parameters; so no edge or corner is a singularity.
/// </summary>
internal sealed class OrthantSurface(Triple intercepts, bool round) : Surface
{
    public override double Spacing => round ? 1.2 : 1;

    public override Triple Point(in Place place)
    {
        Triple unit = Unit(place);
        return new(unit.X * intercepts.X, unit.Y * intercepts.Y, unit.Z * intercepts.Z);
    }

    public override (double U, double V) Slope(in Place place, in Triple point, in Triple weights)
    {
        double x = weights.X * intercepts.X;
        double y = weights.Y * intercepts.Y;
        double z = weights.Z * intercepts.Z;
        (double computed, double u, double v) = place.Chart switch
        {
            0 => (x, y, z),
            1 => (y, z, x),
            _ => (z, x, y),
        };
        if (!round)
            return (u - computed, v - computed);
        computed /= Computed(place);
        return (u - (computed * place.U), v - (computed * place.V));
    }

    // Three quarters leaves room for the longest step, and keeps a point between two charts from changing at every one.
    public override bool Rechart(ref Place place)
    {
        double least = 0.75 * Math.Max(place.U, place.V);
        if (round ? (place.U * place.U) + (place.V * place.V) + (least * least) <= 1 : place.U + place.V + least <= 1)
            return false;
        place = OnRay(Unit(place));
        return true;
    }

    public override Place Draw(Random random)
    {
        int edge = random.Next(10);
        return OnRay(new(Coordinate(0), Coordinate(1), Coordinate(2)));

        double Coordinate(int axis) =>
            axis == edge ? 0
            : round ? 1 - random.NextDouble()
            : -Math.Log(1 - random.NextDouble()) + 1e-12;
    }

    public override Place Near(in Place place, double radius, Random random) =>
        OnRay(Unit(base.Near(place, radius, random)));

    public override void Spread(Span<Place> places, Random random)
    {
        int corners = places.Length > 3 ? 3 : 0;
        for (int axis = 0; axis < corners; axis++)
            places[axis] = new(0, 0, axis);

        // The lattice overhangs the triangle, and what overhangs lands on the edges.
        double overhang = 1 + (random.NextDouble() * (round ? 4 : 2) / Math.Sqrt(places.Length));
        double power = round ? 0.55 + (0.3 * random.NextDouble()) : 1;
        int next = corners;
        foreach ((double x, double y) in Lattice(places.Length - corners, TriangleNorm, random))
        {
            Triple towards = TowardsEdges(x, y);
            places[next++] = OnRay(new(Share(towards.X), Share(towards.Y), Share(towards.Z)));
        }

        double Share(double towards) => Math.Pow(Math.Max(1 - (overhang * towards), 0), power);
    }

    private static Triple TowardsEdges(double x, double y) =>
        new(y, (Math.Sqrt(0.75) * x) - (y / 2), (-Math.Sqrt(0.75) * x) - (y / 2));

    private static double TriangleNorm(double x, double y)
    {
        Triple towards = TowardsEdges(x, y);
        return Math.Max(towards.X, Math.Max(towards.Y, towards.Z));
    }

    private double Computed(in Place place) =>
        round
            ? Math.Sqrt(double.MaxNative(1 - (place.U * place.U) - (place.V * place.V), 0))
            : double.MaxNative(1 - place.U - place.V, 0);

    private Triple Unit(in Place place)
    {
        double computed = Computed(place);
        return place.Chart switch
        {
            0 => new(computed, place.U, place.V),
            1 => new(place.V, computed, place.U),
            _ => new(place.U, place.V, computed),
        };
    }

    private Place OnRay(in Triple ray)
    {
        double norm = round ? Math.Sqrt(ray.Dot(ray)) : ray.X + ray.Y + ray.Z;
        double x = ray.X / norm;
        double y = ray.Y / norm;
        double z = ray.Z / norm;
        return x >= y && x >= z ? new(y, z, 0)
            : y >= z ? new(z, x, 1)
            : new(x, y, 2);
    }
}
