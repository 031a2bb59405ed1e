using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Adaptive IBEA with the additive epsilon indicator: E. Zitzler and S. Künzli, "Indicator-Based Selection in
/// Multiobjective Search". The solution that the others come nearest to dominating leaves, one at a time. A generation
/// of N takes O(m N²) time and O(m N) memory.
/// </summary>
public sealed class Ibea : GeneticAlgorithm
{
    /// <summary>Starts with an <see cref="Sbx"/> of index 20.</summary>
    public Ibea() => Crossover = new Sbx { Index = 20 };

    /// <summary>
    /// The paper's κ, as a share of each objective's range: the smaller, the more only the closest rival counts.
    /// </summary>
    [Setting("The scale of fitness: the smaller, the more only a solution's closest rival counts.", Min = 0.002)]
    public double Kappa { get; init; } = 0.05;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) =>
        new GenerationalSearch(context, this, new IndicatorSurvival(Kappa));
}
