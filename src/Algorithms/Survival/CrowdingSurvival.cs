using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// NSGA-II's rule: keep whole fronts, and of the last the members with the largest crowding distance. Fitness orders by
/// front, then by that distance. After the ranking it takes O(m N log N).
/// </summary>
public sealed class CrowdingSurvival : Survival
{
    /// <inheritdoc/>
    public override Survivors Keep(
        IReadOnlyList<Solution> pool,
        int count,
        Problem problem,
        Random random,
        CancellationToken cancellationToken = default
    )
    {
        List<Solution> kept = new(count);
        List<double> fitness = new(count);
        IReadOnlyList<Solution[]> fronts = Ranking.Fronts(pool, cancellationToken);
        for (int rank = 0; rank < fronts.Count && kept.Count < count; rank++)
        {
            Solution[] front = fronts[rank];
            random.Shuffle(front);
            double[] scores = CrowdingDistance.Of(front);
            foreach (ref double score in scores.AsSpan())
                score = rank + 1 / (2 + score);
            int room = Math.Min(front.Length, count - kept.Count);
            if (room < front.Length)
                Array.Sort(scores, front);
            kept.AddRange(front.AsSpan(0, room));
            fitness.AddRange(scores.AsSpan(0, room));
        }
        return new Survivors(kept, fitness);
    }
}
