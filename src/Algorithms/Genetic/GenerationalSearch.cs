using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// The elitist generation that many algorithms share: breed a population's worth of children, and let a survival rule
/// choose among parents and children. Tournaments compare the fitness that the rule gave the survivors.
/// </summary>
public sealed class GenerationalSearch(SearchContext context, GeneticAlgorithm algorithm, Survival survival)
    : Search(context)
{
    private readonly Variation variation = new(algorithm, context.Problem.Space);
    private Survivors survivors = new([], []);

    /// <inheritdoc/>
    protected override IReadOnlyList<double[]> Breed()
    {
        Comparison<int> byFitness = survivors.Compare;
        Solution Parent() => Population[algorithm.Tournament.Pick(Population.Count, byFitness, Random)];
        return variation.Offspring(PopulationSize, Parent, Parent, Random);
    }

    /// <inheritdoc/>
    protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
    {
        survivors = survival.Keep([.. Population, .. offspring], PopulationSize, Problem, Random, CancellationToken);
        return survivors.Members;
    }
}
