using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// SPEA2: E. Zitzler et al., "SPEA2: Improving the Strength Pareto Evolutionary Algorithm". The population is the
/// paper's archive, and each generation breeds as many children. A generation of N takes about O(m N²) in m objectives.
/// </summary>
public sealed class Spea2 : GeneticAlgorithm
{
    /// <summary>Chooses among parents and children, and gives the fitness that tournaments compare.</summary>
    public Survival Survival
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Survival));
    } = new StrengthSurvival();

    /// <inheritdoc/>
    protected override void OnValidate(Problem problem) => Survival.Validate(problem, largestPool: 2 * PopulationSize);

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new GenerationalSearch(context, this, Survival);
}
