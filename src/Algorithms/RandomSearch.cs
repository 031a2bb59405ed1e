using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// The baseline that any search should beat: every design is drawn uniformly. The population is an archive of the best
/// so far, thinned by crowding distance, so that its score can be compared with another population's. A step of N takes
/// O(m N²) at worst.
/// </summary>
public sealed class RandomSearch : Algorithm
{
    internal override bool EvolvesPopulation => false;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new UniformSearch(context);

    private sealed class UniformSearch(SearchContext context) : Search(context)
    {
        protected override bool IsSteadyState => true;

        protected override IReadOnlyList<double[]> Breed() => Sample();

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring) =>
            CrowdingPruning.Keep([.. Population, .. offspring], PopulationSize, Random, CancellationToken);
    }
}
