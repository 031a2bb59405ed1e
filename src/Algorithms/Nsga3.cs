using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// NSGA-III: K. Deb and H. Jain, "An Evolutionary Many-Objective Optimization Algorithm Using Reference-Point-Based
/// Nondominated Sorting Approach", part I, with the constraints of part II by H. Jain and K. Deb. Whole fronts survive,
/// and the last one fills the emptiest reference directions. Tournaments compare violation alone, so feasible parents
/// are random. A generation of N takes O(m N²).
/// </summary>
public sealed class Nsga3() : DirectedAlgorithm(tournamentSize: 2, crossoverIndex: 30)
{
    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new Nsga3Search(context, this);

    private sealed class Nsga3Search(SearchContext context, Nsga3 settings) : Search(context)
    {
        private readonly Variation variation = new(settings, context.Problem.Space);
        private readonly ReferenceDirections directions = new(settings.LayersFor(context.Problem).Weights());
        private readonly HyperplaneNormalization normalization = new(context.Problem.Objectives.Length);

        protected override IReadOnlyList<double[]> Breed()
        {
            Func<Solution> parent = FeasibleFirst.Parents(Population, settings.Tournament, Random);
            return variation.Offspring(PopulationSize, parent, parent, Random);
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring) =>
            FeasibleFirst.Keep([.. Population, .. offspring], PopulationSize, Random, Select);

        private Solution[] Select(Solution[] pool)
        {
            IReadOnlyList<Solution[]> fronts = Ranking.Fronts(pool, CancellationToken);
            List<Solution> kept = [];
            int last = 0;
            while (last < fronts.Count - 1 && kept.Count + fronts[last].Length < PopulationSize)
                kept.AddRange(fronts[last++]);

            double[][] points = normalization.Normalize([.. kept, .. fronts[last]], fronts[0].Length);
            (int Direction, double Along, double Across)[] places = directions.Associate(points, CancellationToken);
            int[] members = new int[directions.Count];
            for (int i = 0; i < kept.Count; i++)
                members[places[i].Direction]++;

            // An empty niche takes its nearest applicant first. The rest follow in the pool's order, which is random.
            IEnumerable<(Solution, int)> applicants = fronts[last]
                .Zip(places[kept.Count..], (solution, place) => (solution, place.Direction, place.Across))
                .GroupBy(applicant => applicant.Direction)
                .SelectMany(niche =>
                    members[niche.Key] > 0
                        ? niche
                        : niche.Prepend(niche.MinBy(applicant => applicant.Across)).Distinct()
                )
                .Select(applicant => (applicant.solution, applicant.Direction));
            return [.. kept, .. Niches.Admit(applicants, members, PopulationSize - kept.Count, Random)];
        }
    }
}
