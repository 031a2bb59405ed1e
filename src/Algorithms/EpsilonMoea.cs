using System.Diagnostics.CodeAnalysis;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Epsilon-MOEA: K. Deb et al., "Evaluating the ε-Domination Based Multi-Objective Evolutionary Algorithm for a Quick
/// Computation of Pareto-Optimal Solutions". A steady-state population mates with an archive that keeps one solution in
/// each non-dominated box, and the archive is the result. A child costs O(m (N + A)) for an archive of A.
/// </summary>
public sealed class EpsilonMoea : GeneticAlgorithm
{
    /// <summary>
    /// The sides of a box, in the objectives' own units: one for each objective, or one for all. By default they follow
    /// the archive's ranges, so that it holds roughly as many solutions as the population.
    /// </summary>
    [Setting(
        "The sides of the archive's boxes: one for each objective, or one for all. "
            + "By default they follow the objectives' ranges.",
        Min = 0,
        ExcludeMin = true
    )]
    public IReadOnlyList<double>? Epsilon
    {
        get;
        init => field = value is null ? null : [.. value];
    }

    /// <inheritdoc cref="SmsEmoa.Batch"/>
    [Setting(SmsEmoa.BatchDescription, Min = 1, Max = 1_000_000)]
    public int Batch { get; init; } = 1;

    /// <inheritdoc/>
    [SuppressMessage("Usage", "CA2208", Justification = "The setting at fault is a property.")]
    protected override void OnValidate(Problem problem)
    {
        if (Epsilon is { Count: not 1 and int count } && count != problem.Objectives.Length)
        {
            throw new ArgumentException(
                $"Epsilon has {count} values, but the problem has {problem.Objectives.Length} objectives. "
                    + "Give one for each, or one for all.",
                nameof(Epsilon)
            );
        }
    }

    internal override int? BatchSize => Batch;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new EpsilonMoeaSearch(context, this);

    private sealed class EpsilonMoeaSearch : Search
    {
        private readonly EpsilonMoea settings;
        private readonly Variation variation;
        private readonly EpsilonArchive archive;
        private readonly List<Solution> members = [];
        private readonly List<int> beaten = [];
        private readonly Func<Solution> fromPopulation;
        private readonly Func<Solution> fromArchive;

        public EpsilonMoeaSearch(SearchContext context, EpsilonMoea settings)
            : base(context)
        {
            this.settings = settings;
            variation = new(settings, Problem.Space);
            archive = new(Problem.Objectives.Length, settings.Epsilon);
            Comparison<int> byDominance = (a, b) => Ranking.Compare(members[a], members[b]);
            fromPopulation = () => members[settings.Tournament.Pick(members.Count, byDominance, Random)];
            fromArchive = () =>
                archive.Members.Count > 0 ? archive.Members[Random.Next(archive.Members.Count)] : fromPopulation();
        }

        protected override IReadOnlyList<Solution> Elite => archive.Members.Count > 0 ? archive.Members : members;

        protected override bool IsSteadyState => true;

        protected override IReadOnlyList<double[]> Breed() =>
            variation.Offspring(settings.Batch, fromPopulation, fromArchive, Random);

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            for (int i = 0; i < offspring.Count; i++)
            {
                CancellationToken.ThrowIfCancellationRequested();
                Solution child = offspring[i];
                if (members.Count < PopulationSize)
                    members.Add(child);
                else if (PlaceFor(child) is int place)
                    members[place] = child;
                archive.Offer(child);
                if (settings.Epsilon is null && child.Id % PopulationSize == 0)
                    archive.FitBoxes(members);
            }
            return members;
        }

        /// <summary>
        /// A child replaces a random member that it dominates; failing that any member, unless one dominates it.
        /// </summary>
        private int? PlaceFor(Solution child)
        {
            beaten.Clear();
            bool isDominated = false;
            for (int i = 0; i < members.Count; i++)
            {
                int order = Ranking.Compare(child, members[i]);
                if (order < 0)
                    beaten.Add(i);
                isDominated |= order > 0;
            }
            if (beaten.Count > 0)
                return beaten[Random.Next(beaten.Count)];
            return isDominated ? null : Random.Next(members.Count);
        }
    }
}
