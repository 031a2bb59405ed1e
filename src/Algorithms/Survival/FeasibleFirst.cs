using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Adds constraints to a selection that knows only objectives: feasible beats infeasible, and less violation beats
/// more.
/// </summary>
internal static class FeasibleFirst
{
    /// <summary>
    /// What <paramref name="select"/> keeps of the feasible solutions, then the least violating of the others.
    /// </summary>
    /// <param name="pool">Parents and children. It is shuffled, which breaks every tie.</param>
    /// <param name="count">How many to keep.</param>
    /// <param name="random">The run's generator.</param>
    /// <param name="select">
    /// Given one or more feasible solutions, keeps <paramref name="count"/>, or all where there are fewer.
    /// </param>
    public static Solution[] Keep(Solution[] pool, int count, Random random, Func<Solution[], Solution[]> select)
    {
        random.Shuffle(pool);
        Solution[] feasible = Array.FindAll(pool, solution => solution.IsFeasible);
        Solution[] kept = feasible.Length == 0 ? [] : select(feasible);
        IEnumerable<Solution> others = pool.Where(solution => !solution.IsFeasible);
        return [.. kept, .. others.OrderBy(solution => solution.ScaledViolation).Take(count - kept.Length)];
    }

    /// <summary>Picks parents by their violation alone, and so at random among the feasible.</summary>
    public static Func<Solution> Parents(IReadOnlyList<Solution> population, Tournament tournament, Random random)
    {
        Comparison<int> byViolation = (a, b) => population[a].ScaledViolation.CompareTo(population[b].ScaledViolation);
        return () => population[tournament.Pick(population.Count, byViolation, random)];
    }
}
