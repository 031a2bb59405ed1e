using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// NSGA-II: K. Deb et al., "A Fast and Elitist Multiobjective Genetic Algorithm: NSGA-II". Parents and survivors are
/// chosen by front, then by crowding distance. A generation of N takes O(N log N) in two objectives, and O(m N²) at
/// worst in m.
/// </summary>
public sealed class Nsga2 : GeneticAlgorithm
{
    /// <summary>Chooses among parents and children, and gives the fitness that tournaments compare.</summary>
    public Survival Survival
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Survival));
    } = new CrowdingSurvival();

    /// <inheritdoc/>
    protected override void OnValidate(Problem problem) => Survival.Validate(problem, largestPool: 2 * PopulationSize);

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new GenerationalSearch(context, this, Survival);
}
