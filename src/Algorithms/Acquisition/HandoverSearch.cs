using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>Lets models choose the first designs, and then a steady-state search breed from the best of them.</summary>
/// <param name="context">The run's.</param>
/// <param name="proposer">Chooses the first designs.</param>
/// <param name="batch">How many it chooses at a time.</param>
/// <param name="successor">Breeds the rest. It must have had no results.</param>
/// <param name="handover">After how many evaluations it takes over.</param>
internal sealed class HandoverSearch(
    SearchContext context,
    Proposer proposer,
    int batch,
    Search successor,
    long handover
) : SurrogateSearch(context, proposer, batch)
{
    /// <summary>The ids of the results that the successor's first population was chosen from.</summary>
    private HashSet<long>? inherited;

    internal override int StatelessStepSize => IsHandedOver ? 0 : base.StatelessStepSize;

    internal override int GenerationSize => IsHandedOver ? PopulationSize : base.GenerationSize;

    protected override bool IsSteadyState => true;

    private bool IsHandedOver => Evaluations >= handover && Record.Results.Count >= PopulationSize;

    protected override IReadOnlyList<double[]> Breed()
    {
        if (!IsHandedOver)
            return base.Breed();
        inherited ??= HandOver();
        return successor.BreedNext();
    }

    protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
    {
        if (!IsHandedOver)
            return base.Survive(offspring);
        inherited ??= HandOver();
        successor.Select([.. offspring.Where(solution => !inherited.Contains(solution.Id))]);
        return successor.Population;
    }

    private HashSet<long> HandOver()
    {
        successor.Select(BoundedArchive.BestOf(Record.Results, PopulationSize));
        return [.. Record.Results.Select(solution => solution.Id)];
    }
}
