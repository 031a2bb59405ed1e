using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// SMS-Mix, for large budgets: the survival of N. Beume et al., "SMS-EMOA: Multiobjective selection based on dominated
/// hypervolume", with parents from the gaps and ends of the best front and a fixed mix of operators. It has nothing to
/// tune. A child costs O(m N + n) to breed, and as much as in <see cref="SmsEmoa"/> to select.
/// </summary>
public sealed class SmsMix : Algorithm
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

    /// <inheritdoc cref="SmsEmoa.Batch"/>
    [Setting(SmsEmoa.BatchDescription, Min = 1, Max = 1_000_000)]
    public int Batch { get; init; } = 1;

    /// <inheritdoc cref="GeneticAlgorithm.Permutations"/>
    public PermutationOperators Permutations
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Permutations));
    } = new();

    /// <inheritdoc cref="HypervolumeSurvival.IsPairwise"/>
    internal bool IsPairwise { get; init; }

    private HypervolumeSurvival ByHypervolume =>
        new()
        {
            Method = Method,
            Samples = Samples,
            Reference = Reference,
            IsPairwise = IsPairwise,
        };

    /// <inheritdoc/>
    protected override void OnValidate(Problem problem) =>
        ByHypervolume.Validate(problem, largestPool: PopulationSize + 1);

    internal override int LatestRevision => 2;

    internal override int? BatchSize => Batch;

    internal override bool SelectsByExactHypervolume => !IsPairwise && Method != HypervolumeMethod.MonteCarlo;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new SmsMixSearch(context, this);

    private sealed class SmsMixSearch : Search
    {
        private readonly int batch;
        private readonly HypervolumeSelection selection;
        private readonly RankedPopulation ranked = new();
        private readonly MatingPool pool;
        private readonly OperatorMix mix;

        public SmsMixSearch(SearchContext context, SmsMix settings)
            : base(context)
        {
            batch = settings.Batch;
            selection = new(Problem, settings.ByHypervolume);
            pool = new(ranked, PopulationSize, Problem.Objectives.Length, Random);
            mix = new(pool, Problem.Space, settings.Permutations, Random);
        }

        protected override bool IsSteadyState => true;

        protected override IReadOnlyList<double[]> Breed()
        {
            pool.Recipe = MixRecipe.For(Revision, ranked.BestFront.Length, generations: Evaluations / PopulationSize);
            return mix.Offspring((int)Math.Min(batch, Budget - Evaluations));
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            for (int i = 0; i < offspring.Count; i++)
            {
                CancellationToken.ThrowIfCancellationRequested();
                Solution child = offspring[i];
                ranked.Add(child);
                if (ranked.Count > PopulationSize)
                    pool.Replace(RemoveLeastContributor(), child);
                else
                    pool.Add(child);
            }
            return ranked;
        }

        private Solution RemoveLeastContributor()
        {
            int place = selection.LeastContributor(ranked, Random, CancellationToken);
            Solution least = ranked.WorstFront[place];
            ranked.RemoveFromWorstFront(place);
            return least;
        }
    }
}
