using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// SMS-EMOA: N. Beume et al., "SMS-EMOA: Multiobjective selection based on dominated hypervolume". Each child of two
/// random parents joins the population, and the worst front loses its least contributor. A child usually costs O(m N)
/// to rank, and an update of the contributions near it. A tournament larger than 1 compares by dominance.
/// </summary>
public sealed class SmsEmoa() : GeneticAlgorithm(tournamentSize: 1)
{
    internal const string BatchDescription = "How many children are bred at a time, for parallel evaluation.";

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

    /// <summary>
    /// How many children are bred at a time, so that they can be evaluated together. They join one by one.
    /// </summary>
    [Setting(BatchDescription, Min = 1, Max = 1_000_000)]
    public int Batch { get; init; } = 1;

    /// <summary>
    /// A rule to use in place of hypervolume survival. <see cref="Method"/>, <see cref="Samples"/> and
    /// <see cref="Reference"/> do not apply to it.
    /// </summary>
    public Survival? Survival { get; init; }

    private HypervolumeSurvival ByHypervolume =>
        new()
        {
            Method = Method,
            Samples = Samples,
            Reference = Reference,
        };

    /// <inheritdoc/>
    protected override void OnValidate(Problem problem) =>
        (Survival ?? ByHypervolume).Validate(problem, largestPool: PopulationSize + (Survival is null ? 1 : Batch));

    internal override int? BatchSize => Batch;

    internal override bool SelectsByExactHypervolume => Survival is null && Method != HypervolumeMethod.MonteCarlo;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new SmsEmoaSearch(context, this);

    private sealed class SmsEmoaSearch : Search
    {
        private readonly SmsEmoa settings;
        private readonly Variation variation;
        private readonly HypervolumeSelection selection;
        private readonly RankedPopulation ranked = new();
        private readonly Func<Solution> parent;

        public SmsEmoaSearch(SearchContext context, SmsEmoa settings)
            : base(context)
        {
            this.settings = settings;
            variation = new(settings, Problem.Space);
            selection = new(Problem, settings.ByHypervolume);
            Comparison<int> byDominance = (a, b) => Ranking.Compare(Population[a], Population[b]);
            parent = () => Population[settings.Tournament.Pick(Population.Count, byDominance, Random)];
        }

        protected override bool IsSteadyState => true;

        protected override IReadOnlyList<double[]> Breed() =>
            variation.Offspring(settings.Batch, parent, parent, Random);

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            if (settings.Survival is { } rule)
                return rule.Keep(
                    [.. Population, .. offspring],
                    PopulationSize,
                    Problem,
                    Random,
                    CancellationToken
                ).Members;

            for (int i = 0; i < offspring.Count; i++)
            {
                CancellationToken.ThrowIfCancellationRequested();
                ranked.Add(offspring[i]);
                if (ranked.Count > PopulationSize)
                    ranked.RemoveFromWorstFront(selection.LeastContributor(ranked, Random, CancellationToken));
            }
            return ranked;
        }
    }
}
