using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>The best set that a search found on a true front.</summary>
public sealed class OptimalSetResult
{
    internal OptimalSetResult(PointSet points, double hypervolume)
    {
        Points = points;
        Hypervolume = hypervolume;
    }

    /// <summary>
    /// The points, in the objectives' own signs, by rising first objective. There are fewer than were asked for where
    /// more would add nothing, and none where the whole front is outside the reference.
    /// </summary>
    public PointSet Points { get; }

    /// <summary>Their exact hypervolume: a lower bound on the best possible.</summary>
    public double Hypervolume { get; }
}
