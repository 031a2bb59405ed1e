namespace MoeaKit.Problems;

/// <summary>
/// The part of a surface that is inside the reference point. However small it is, a fair share of draws fall in it.
/// </summary>
internal sealed class Region
{
    private const int Trials = 2000;
    private const int EnoughHits = 40;
    private readonly Place center;
    private readonly double? radius;
    private readonly double share;

    public Region(Surface surface, Triple reference, Random random)
    {
        Surface = surface;
        Reference = reference;
        int hits = Hits(random);
        if (hits < EnoughHits)
        {
            center = Deepest(random);
            IsEmpty = !surface.Point(center).IsInside(reference);
            for (double tried = 0.5; !IsEmpty && hits < EnoughHits && tried > 1e-15; tried /= 2)
            {
                radius = tried;
                hits = Hits(random);
            }
        }
        share = (hits + 1.0) / Trials * (4 * radius * radius ?? 1);
    }

    public Surface Surface { get; }

    public Triple Reference { get; }

    /// <summary>Whether no place inside the reference point was found.</summary>
    public bool IsEmpty { get; }

    /// <summary>About how far apart in parameters so many points lie.</summary>
    public double Spacing(int points) => Surface.Spacing * Math.Sqrt(share / points);

    /// <summary>A random place, inside the reference point unless the region is empty or luck is very bad.</summary>
    public Place Draw(Random random)
    {
        for (int attempt = 0; attempt < Trials && !IsEmpty; attempt++)
        {
            Place place = Propose(random);
            if (Surface.Point(place).IsInside(Reference))
                return place;
        }
        return center;
    }

    // Some proposals stay global, since a small region may be in several pieces.
    private Place Propose(Random random) =>
        radius is double near && random.Next(4) > 0 ? Surface.Near(center, near, random) : Surface.Draw(random);

    private int Hits(Random random) =>
        Enumerable.Range(0, Trials).Count(_ => Surface.Point(Propose(random)).IsInside(Reference));

    /// <summary>
    /// A random search, at all scales, for the place whose worst objective is furthest below the reference.
    /// </summary>
    private Place Deepest(Random random)
    {
        Place[] sample = [.. Enumerable.Range(0, Trials).Select(_ => Surface.Draw(random))];
        Triple[] points = Array.ConvertAll(sample, place => Surface.Point(place));
        var range = new Triple(Range(point => point.X), Range(point => point.Y), Range(point => point.Z));
        Place best = sample.MinBy(Excess);
        for (int trial = 0; trial < 10 * Trials; trial++)
        {
            Place place = Surface.Near(best, Math.Pow(1e-12, random.NextDouble()), random);
            if (Excess(place) < Excess(best))
                best = place;
        }
        return best;

        double Range(Func<Triple, double> objective) =>
            points.Max(objective) - points.Min(objective) is > 0 and double width ? width : 1;

        double Excess(Place place)
        {
            Triple point = Surface.Point(place);
            return Math.Max(
                (point.X - Reference.X) / range.X,
                Math.Max((point.Y - Reference.Y) / range.Y, (point.Z - Reference.Z) / range.Z)
            );
        }
    }
}
