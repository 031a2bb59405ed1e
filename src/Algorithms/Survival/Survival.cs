using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// A rule for which solutions stay in the population. Runs on many threads share it, so it must keep no state.
/// </summary>
public abstract class Survival
{
    /// <summary>Chooses <paramref name="count"/> of the pool, or all of it where it is smaller.</summary>
    /// <param name="pool">Parents and children. Any may be infeasible, failed or a duplicate.</param>
    /// <param name="count">How many to keep.</param>
    /// <param name="problem">The problem that they solve.</param>
    /// <param name="random">The run's generator, which breaks ties.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public abstract Survivors Keep(
        IReadOnlyList<Solution> pool,
        int count,
        Problem problem,
        Random random,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Throws <see cref="ArgumentException"/>, with the property at fault as its parameter name, if the rule does not
    /// suit the problem.
    /// </summary>
    /// <param name="problem">The problem that a run is about to search.</param>
    /// <param name="largestPool">The most solutions that <see cref="Keep"/> will be given.</param>
    public virtual void Validate(Problem problem, int largestPool) { }
}
