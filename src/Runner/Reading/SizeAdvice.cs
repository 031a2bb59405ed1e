using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reading;

/// <summary>What to tell a user whose population is too large for the budget, or for the machine.</summary>
internal static class SizeAdvice
{
    /// <summary>
    /// With fewer generations than this, the first of them random, selection has had almost no effect.
    /// </summary>
    private const int FewestGenerations = 3;

    private const int AdvisedGenerations = 10;
    private const int SmallestAdvised = 4;

    /// <summary>A sentence for each size of population that the problem's budget is too small for.</summary>
    public static IEnumerable<string> OnBudget(ProblemEntry entry)
    {
        double designs = entry.Problem.Space.Slots.Aggregate(1.0, (product, slot) => product * slot.Levels);
        if (designs <= entry.Evaluations)
            return [];
        return from algorithm in entry.Algorithms
               where algorithm.Instance.EvolvesPopulation
               group algorithm.Label by algorithm.Instance.PopulationSizeFor(entry.Problem) into alike
               let bred = entry.Evaluations - Math.Max(alike.Key - entry.Known.Count, 0)
               where bred < (FewestGenerations - 1L) * alike.Key && alike.Key > SmallestAdvised
               select TooSmall(entry, alike.Key, labels: alike, isAllRandom: bred <= 0);
    }

    /// <summary>Names the setting that takes most of a run's memory.</summary>
    public static string OnMemory(PlannedRun run)
    {
        Algorithm algorithm = run.Algorithm.Instance;
        int population = algorithm.PopulationSizeFor(run.Problem.Problem);
        string setting = algorithm switch
        {
            { BatchSize: { } batch } when batch > population => Invariant($"'batch', which is {batch:N0}"),
            DirectedAlgorithm { Divisions: not null } => Invariant(
                $"'divisions', which give a population of {population:N0}"
            ),
            _ => Invariant($"'population', which is {population:N0}"),
        };
        return $"it ran out of memory. Lower {setting}, or --jobs if other runs were under way.";
    }

    private static string TooSmall(ProblemEntry entry, int population, IEnumerable<string> labels, bool isAllRandom)
    {
        string budget = Numbers.Count(entry.Evaluations, "evaluation");
        string outcome = isAllRandom ? "only random search" : "little more than random search";
        long advised = Math.Max(entry.Evaluations / AdvisedGenerations, SmallestAdvised);
        return Invariant($"{entry.Label}: a budget of {budget} is too small for a population of {population:N0}, ")
            + $"and makes {string.Join(", ", labels)} {outcome}. "
            + Invariant($"Raise 'evaluations', or lower 'population' to about {advised}.")
            + " The algorithm 'auto' suits any budget.";
    }
}
