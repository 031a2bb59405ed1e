using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// RVEA: R. Cheng et al., "A Reference Vector Guided Evolutionary Algorithm for Many-Objective Optimization". Each
/// reference vector keeps the solution with the least angle-penalised distance, and the penalty grows as the budget is
/// spent. Unlike in the paper, a vector prefers a better front first, and the places of vectors that attract nothing go
/// to the others' runners-up. Angles are in the objectives' own units, so three or more should be of like size. A
/// generation of N takes O(m N²).
/// </summary>
public sealed class Rvea() : DirectedAlgorithm(tournamentSize: 2, crossoverIndex: 30)
{
    /// <summary>
    /// The paper's α: the penalty for straying from a vector is the share of the budget spent, to this power.
    /// </summary>
    [Setting("The larger, the later the search turns from converging to spreading.", Min = 0)]
    public double Alpha { get; init; } = 2;

    /// <summary>
    /// The share of the budget after which the vectors are stretched to the objectives' ranges again.
    /// </summary>
    [Setting(
        "The share of the budget after which the vectors are fitted to the objectives' ranges again.",
        Min = 0,
        ExcludeMin = true,
        Max = 1
    )]
    public double Adaptation { get; init; } = 0.1;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new RveaSearch(context, this);

    private sealed class RveaSearch : Search
    {
        /// <summary>An objective with less than this share of the widest range is taken to be constant.</summary>
        private const double Flat = 1e-100;

        private readonly Rvea settings;
        private readonly Variation variation;
        private readonly double[][] weights;
        private ReferenceDirections vectors;
        private double[]? spacing;
        private double adaptedInPeriod = -1;

        public RveaSearch(SearchContext context, Rvea settings)
            : base(context)
        {
            this.settings = settings;
            variation = new(settings, Problem.Space);
            weights = settings.LayersFor(Problem).Weights();
            vectors = new(weights);
        }

        private int Objectives => Problem.Objectives.Length;

        private double Progress => (double)Evaluations / Budget;

        protected override IReadOnlyList<double[]> Breed()
        {
            double period = Math.Floor(Progress / settings.Adaptation);
            if (
                period > adaptedInPeriod
                && Population.Where(member => member.IsFeasible).ToArray() is { Length: > 1 } feasible
            )
            {
                Adapt(feasible);
                adaptedInPeriod = period;
            }
            Func<Solution> parent = FeasibleFirst.Parents(Population, settings.Tournament, Random);
            return variation.Offspring(PopulationSize, parent, parent, Random);
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring) =>
            FeasibleFirst.Keep([.. Population, .. offspring], PopulationSize, Random, Select);

        private Solution[] Select(Solution[] pool)
        {
            IdealFrame frame = new(Objectives, ownUnits: false);
            foreach (Solution solution in pool)
                frame.Include(solution);
            frame.Fit(pool);
            (int Direction, double Along, double Across)[] places = vectors.Associate(
                pool.Select(solution => frame.Place(solution, new double[Objectives])),
                CancellationToken
            );

            double[] angles = spacing ??= vectors.AnglesToNeighbors(CancellationToken);
            double penalty = Objectives * Math.Pow(Progress, settings.Alpha);
            double PenalizedDistance(int i)
            {
                (int vector, double along, double across) = places[i];
                return (1 + penalty * Math.Atan2(across, along) / angles[vector]) * double.Hypot(along, across);
            }

            // Where vectors are close, the penalty outweighs all progress, so by itself it would keep dominated
            // solutions.
            int[] ranks = Pareto.Ranks(Solution.PointsOf(pool), cancellationToken: CancellationToken);
            IEnumerable<(Solution, int)> applicants = Enumerable
                .Range(0, pool.Length)
                .OrderBy(i => (ranks[i], PenalizedDistance(i)))
                .Select(i => (pool[i], places[i].Direction));
            return Niches.Admit(applicants, new int[vectors.Count], PopulationSize, Random);
        }

        private void Adapt(Solution[] members)
        {
            double[] ranges = [.. Enumerable.Range(0, Objectives).Select(j => Extent.Of(members, j).HalfRange)];
            double widest = ranges.Max();
            double[] stretch = [.. ranges.Select(range => range / widest > Flat ? range / widest : 1)];
            vectors = new(weights.Select(weight => weight.Zip(stretch, (share, factor) => share * factor).ToArray()));
            spacing = null;
        }
    }
}
