using MoeaKit.Algorithms;
using MoeaKit.Core;

namespace Samples;

/// <summary>
/// Each parent moves one variable a random step, and the best fronts survive. A generation costs one non-dominated
/// sort.
/// </summary>
public sealed class Creep : Algorithm
{
    [Setting("The longest step, as a share of a variable's range.", Min = 0, Max = 1)]
    public double Step { get; init; } = 0.5;

    protected override Search CreateSearch(SearchContext context) => new CreepSearch(context, Step);

    private sealed class CreepSearch(SearchContext context, double step) : Search(context)
    {
        protected override IReadOnlyList<double[]> Breed() => [.. Population.Select(Child)];

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring) =>
            [
                .. Ranking
                    .Fronts([.. offspring, .. Population])
                    .SelectMany(front => front.OrderBy(_ => Random.Next()))
                    .Take(PopulationSize),
            ];

        // The search repairs a child that leaves its bounds.
        private double[] Child(Solution parent)
        {
            double[] child = [.. parent.Variables];
            int i = Random.Next(child.Length);
            child[i] += step * (2 * Random.NextDouble() - 1) * (Problem.Space.Max[i] - Problem.Space.Min[i]);
            return child;
        }
    }
}
