namespace MoeaKit.Core.Tests;

/// <summary>
/// A tiny algorithm whose outcome depends on the order of its offspring, and which breeds out of bounds into reused
/// arrays.
/// </summary>
internal class HillClimber : Algorithm
{
    [Setting("How many children a step has.", Min = 0)]
    public int Batch { get; init; } = 7;

    public bool IsSteadyState { get; init; }

    public Action BeforeSurvival { get; init; } = () => { };

    protected override Search CreateSearch(SearchContext context) => new Climb(context, this);

    private sealed class Climb(SearchContext context, HillClimber settings) : Search(context)
    {
        private double[][] children;

        protected override bool IsSteadyState => settings.IsSteadyState;

        protected override IReadOnlyList<double[]> Breed()
        {
            children ??= [.. Enumerable.Range(0, settings.Batch).Select(_ => new double[Problem.Space.Length])];
            foreach (double[] child in children)
            {
                Population[Random.Next(Population.Count)].Variables.CopyTo(child);
                child[Random.Next(child.Length)] += (2 * Random.NextDouble()) - 1;
            }
            return children;
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            settings.BeforeSurvival();
            CancellationToken.ThrowIfCancellationRequested();
            Solution[] all = [.. offspring, .. Population];
            return [.. all.OrderBy(solution => all.Count(other => other.Dominates(solution))).Take(PopulationSize)];
        }
    }
}
