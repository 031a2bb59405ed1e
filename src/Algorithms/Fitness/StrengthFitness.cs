using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// SPEA2's raw fitness, and HvEA's fitness, which adds a density to it. Lower is better. O(m N²) time, O(m N) memory.
/// </summary>
internal static class StrengthFitness
{
    /// <summary>
    /// For each solution, the sum over those that dominate it of how many they dominate; 0 where none does.
    /// </summary>
    public static double[] Raw(ReadOnlySpan<Solution> solutions, CancellationToken cancellationToken)
    {
        double[] raw = new double[solutions.Length];
        var table = new DominanceTable(solutions);
        foreach (Solution solution in solutions)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<int> dominated = table.DominatedBy(solution);
            foreach (int other in dominated)
                raw[other] += dominated.Length;
        }
        return raw;
    }

    /// <summary>
    /// HvEA's R + D. Density is the sum of the standard normal density over the distances to the floor(sqrt(N)) nearest
    /// neighbours, in objectives scaled by their range. Only feasible solutions have a density or add to one.
    /// </summary>
    public static double[] WithDensity(
        IReadOnlyList<Solution> population,
        DensityReading reading,
        CancellationToken cancellationToken
    )
    {
        double[] fitness = Raw([.. population], cancellationToken);
        Solution[] feasible = [.. population.Where(solution => solution.IsFeasible)];
        double[] densities = Neighborhoods.Score(
            feasible,
            scaled: true,
            (int)Math.Sqrt(population.Count),
            Density,
            cancellationToken
        );
        for (int i = 0, point = 0; i < fitness.Length; i++)
        {
            if (!population[i].IsFeasible)
                continue;
            double density = densities[point++];
            fitness[i] += reading == DensityReading.PenalizeCrowding ? 1 / (1 / density + 2) : 1 / (density + 2);
        }
        return fitness;
    }

    private static double Density(ReadOnlySpan<double> squaredDistances)
    {
        double sum = 0;
        foreach (double squared in squaredDistances)
            sum += Math.Exp(-squared / 2);
        return sum / Math.Sqrt(2 * Math.PI);
    }
}
