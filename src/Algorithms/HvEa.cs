using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// HvEA: K. Li et al., "A Novel Algorithm for Non-dominated Hypervolume-based Multiobjective Optimization". Parents are
/// picked by strength and density, survivors by hypervolume. A generation of N takes O(m N²) and up to N searches for a
/// least contributor.
/// </summary>
public sealed class HvEa : GeneticAlgorithm
{
    /// <inheritdoc cref="HypervolumeSurvival.Method"/>
    [Setting(HypervolumeSurvival.MethodDescription)]
    public HypervolumeMethod Method { get; init; }

    /// <inheritdoc cref="HypervolumeSurvival.Samples"/>
    [Setting(HypervolumeSurvival.SamplesDescription, Min = 1)]
    public int Samples { get; init; } = HypervolumeSurvival.DefaultSamples;

    /// <inheritdoc cref="HypervolumeSurvival.Reference"/>
    [Setting(HypervolumeSurvival.ReferenceDescription)]
    public IReadOnlyList<double>? Reference
    {
        get;
        init => field = value is null ? null : [.. value];
    }

    /// <summary>How the paper's density term is read.</summary>
    [Setting("Whether a crowded solution is less or more likely to be a parent.")]
    public DensityReading Density { get; init; }

    /// <summary>
    /// A rule to use in place of hypervolume survival. <see cref="Method"/>, <see cref="Samples"/> and
    /// <see cref="Reference"/> do not apply to it.
    /// </summary>
    public Survival? Survival { get; init; }

    private Survival Rule =>
        Survival
        ?? new HypervolumeSurvival
        {
            Method = Method,
            Samples = Samples,
            Reference = Reference,
        };

    /// <inheritdoc/>
    protected override void OnValidate(Problem problem) => Rule.Validate(problem, largestPool: 2 * PopulationSize);

    internal override bool SelectsByExactHypervolume => Survival is null && Method != HypervolumeMethod.MonteCarlo;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new HvEaSearch(context, this);

    private sealed class HvEaSearch(SearchContext context, HvEa settings) : Search(context)
    {
        private readonly Variation variation = new(settings, context.Problem.Space);
        private readonly Survival survival = settings.Rule;

        protected override IReadOnlyList<double[]> Breed()
        {
            double[] fitness = StrengthFitness.WithDensity(Population, settings.Density, CancellationToken);
            Comparison<int> byFitness = (a, b) => fitness[a].CompareTo(fitness[b]);
            Solution Parent() => Population[settings.Tournament.Pick(Population.Count, byFitness, Random)];
            return variation.Offspring(PopulationSize, Parent, Parent, Random);
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring) =>
            survival.Keep([.. Population, .. offspring], PopulationSize, Problem, Random, CancellationToken).Members;
    }
}
