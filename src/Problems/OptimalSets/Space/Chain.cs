namespace MoeaKit.Problems;

/// <summary>
/// One chain of basin hopping, for one round: D. Wales and J. Doye, "Global Optimization by Basin-Hopping and the
/// Lowest Energy Structures of Lennard-Jones Clusters Containing up to 110 Atoms". Temperatures and tolerances are
/// shares of the median point's worth, so that units do not matter.
/// </summary>
internal sealed class Chain
{
    private const double HopTolerance = 1e-3;

    // Of all hops, those that move one point; of these, those that move it only a little way.
    private const double RelocatingShare = 0.5;
    private const double NearShare = 0.2;

    private readonly Region region;
    private readonly Surface surface;
    private readonly Random random;
    private readonly Budget budget;
    private readonly Climber climber;
    private readonly Patch patch;
    private readonly Arrangement best;
    private readonly int count;
    private readonly double spacing;
    private Arrangement current;
    private Arrangement trial;

    public Chain(Region region, int points, int seed, Budget budget)
    {
        this.region = region;
        surface = region.Surface;
        count = points;
        this.budget = budget;
        random = new Random(seed);
        spacing = region.Spacing(points);
        climber = new Climber(surface, points, spacing, budget);
        patch = new Patch(points, region.Reference);
        best = new(points, region.Reference);
        current = new(points, region.Reference);
        trial = new(points, region.Reference);
    }

    /// <summary>
    /// The best of fresh starts, each climbed, made until <paramref name="share"/> of the budget is used. There is at
    /// least one.
    /// </summary>
    public Arrangement Start(double share)
    {
        bool first = true;
        do
        {
            Scatter();
            climber.Climb(current, count, 10 * HopTolerance * MedianWorth(), maxSteps: 200);
            if (first || current.Volume > best.Volume)
                best.CopyFrom(current);
            first = false;
        } while (budget.Used < share);
        return best;
    }

    /// <summary>Hops from a set until the budget is used, cooling on the way, and returns the best set met.</summary>
    public Arrangement Anneal(Arrangement start, double hot, double cold)
    {
        current.CopyFrom(start);
        best.CopyFrom(start);
        double worth = MedianWorth();
        double from = budget.Used;
        for (long hop = 1; budget.Used is < 1 and double used; hop++)
        {
            double temperature = worth * hot * Math.Pow(cold / hot, (used - from) / (1 - from));
            Hop(current.Volume + (temperature * Math.Log(1 - random.NextDouble())), HopTolerance * worth);

            // Patches leave strain at their rims, which only a climb of the whole set lets out.
            if (hop % count == 0)
                climber.Climb(current, count, HopTolerance * worth / 10, maxSteps: 100);
            if (current.Volume > best.Volume)
                best.CopyFrom(current);
        }
        climber.Climb(best, count, HopTolerance * worth / 1000, maxSteps: 300);
        return best;
    }

    /// <summary>Climbs until rounding stops it.</summary>
    public Arrangement Polish(Arrangement start)
    {
        best.CopyFrom(start);
        climber.Climb(best, count, tolerance: 0, maxSteps: 2000);
        return best;
    }

    /// <summary>
    /// Spreads the points over the surface, and then moves those that add nothing to where there is room.
    /// </summary>
    private void Scatter()
    {
        surface.Spread(current.Places, random);
        for (int i = 0; i < count; i++)
            current.Put(i, current.Places[i], surface);
        current.SortAfresh();
        current.Sweep();
        for (int i = 0; i < count; i++)
        {
            if (current.Faces[i].Z == 0)
                current.Put(i, Roomiest(budget.IsOverdue ? 0 : 8), surface);
        }
        current.SortAfresh();
        current.Sweep();
        budget.Spend(20 * count);
    }

    /// <summary>
    /// Disturbs the set and climbs, keeping the result if its volume reaches <paramref name="target"/>.
    /// </summary>
    private void Hop(double target, double tolerance)
    {
        trial.CopyFrom(current);
        patch.Clear();
        bool relocating = random.NextDouble() < RelocatingShare;
        int point = relocating ? Weakest(1 + random.Next(6)) : random.Next(count);
        patch.Surround(point, current);
        if (!relocating)
            ShakeInner();
        else if (random.NextDouble() < NearShare)
            trial.Put(point, surface.Near(current.Places[point], 2 * spacing, random), surface);
        else
            trial.Put(point, Roomiest(1 + random.Next(8)), surface);
        trial.Sweep();
        patch.Surround(point, trial);
        budget.Spend((2 * count) + 20);
        if (patch.Climb(trial, climber, tolerance, target) && trial.Volume >= target)
            (current, trial) = (trial, current);
    }

    private void ShakeInner()
    {
        double radius = spacing * (0.2 + (0.4 * random.NextDouble()));
        for (int i = 0; i < count; i++)
        {
            if (patch.IsInner(i))
                trial.Put(i, surface.Near(trial.Places[i], radius, random), surface);
        }
    }

    private int Weakest(int draws)
    {
        int weakest = random.Next(count);
        for (int draw = 1; draw < draws; draw++)
        {
            int point = random.Next(count);
            if (current.Worth(point) < current.Worth(weakest))
                weakest = point;
        }
        return weakest;
    }

    /// <summary>
    /// The random place with the most room. One with none is drawn again, as much of a surface may be dominated.
    /// </summary>
    private Place Roomiest(int draws)
    {
        Place roomiest = region.Draw(random);
        double most = 0;
        for (int attempt = 0, found = 0; found < draws && attempt < 10 * draws; attempt++)
        {
            Place place = attempt == 0 ? roomiest : region.Draw(random);
            double room = current.Room(surface.Point(place));
            budget.Spend(5 + (count / 8));
            if (room > 0)
                found++;
            if (room > most)
            {
                roomiest = place;
                most = room;
            }
        }
        return roomiest;
    }

    private double MedianWorth()
    {
        double[] worths = [.. Enumerable.Range(0, count).Select(current.Worth)];
        Array.Sort(worths);

        // In a set of a few points the median one may be an extreme, whose worth depends on the reference.
        return worths[count < 10 ? 0 : count / 2];
    }
}
