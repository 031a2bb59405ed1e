using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// SPEA2's rule: keep the non-dominated, filled up with the fittest of the rest or thinned out where they are closest.
/// Fitness is the raw fitness plus 1 / (2 + the distance to the k-th nearest), k being the root of the pool's size.
/// Distances are in the objectives' own units, as in the paper. It takes about O(m N²).
/// </summary>
public sealed class StrengthSurvival : Survival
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
        Solution[] shuffled = [.. pool];
        random.Shuffle(shuffled);
        Solution[] feasible = [.. shuffled.Where(solution => solution.IsFeasible)];
        Solution[] all = [.. feasible, .. shuffled.Where(solution => !solution.IsFeasible)];

        double[] fitness = StrengthFitness.Raw(all, cancellationToken);
        int[] chosen = [.. Enumerable.Range(0, feasible.Length).Where(i => fitness[i] == 0)];
        chosen =
            chosen.Length >= count
                ?
                [
                    .. Truncation
                        .Keep([.. chosen.Select(i => all[i])], count, cancellationToken)
                        .Select(place => chosen[place]),
                ]
                : [.. Enumerable.Range(0, all.Length)];

        double[] densities = Neighborhoods.Score(
            feasible,
            scaled: false,
            (int)Math.Sqrt(all.Length),
            Density,
            cancellationToken
        );
        for (int i = 0; i < densities.Length; i++)
            fitness[i] += densities[i];
        if (chosen.Length > count)
            chosen = [.. chosen.OrderBy(i => fitness[i]).Take(count)];
        return new Survivors([.. chosen.Select(i => all[i])], [.. chosen.Select(i => fitness[i])]);
    }

    private static double Density(ReadOnlySpan<double> squaredDistances) =>
        squaredDistances.IsEmpty ? 0 : 1 / (Math.Sqrt(squaredDistances[^1]) + 2);
}
