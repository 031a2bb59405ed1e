using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// GDE3: S. Kukkonen and J. Lampinen, "GDE3: The third Evolution Step of Generalized Differential Evolution". Each
/// member meets its own trial design, both stay where neither is better, and the surplus is pruned by front and
/// crowding distance. A generation of N takes O(N log N) in two objectives, and O(m N²) at worst in m.
/// </summary>
public sealed class Gde3 : Algorithm
{
    /// <inheritdoc cref="DifferentialEvolution.Scale"/>
    [Setting(DifferentialEvolution.ScaleDescription, Key = "f", Min = 0, ExcludeMin = true, Max = 2)]
    public double Scale { get; init; } = 0.5;

    /// <summary>
    /// CR, the chance that each variable is taken from the mutant. One always is. Raise it where variables depend on
    /// each other.
    /// </summary>
    [Setting(DifferentialEvolution.CrossoverRateDescription, Key = "cr", Min = 0, Max = 1)]
    public double CrossoverRate { get; init; } = 0.1;

    /// <summary>Variables that are numbers: no binaries, choices or permutations.</summary>
    public override bool Handles(VariableKind kind) => kind.IsNumeric();

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) =>
        new Gde3Search(context, new() { Scale = Scale, CrossoverRate = CrossoverRate });

    private sealed class Gde3Search(SearchContext context, DifferentialEvolution evolution) : Search(context)
    {
        protected override IReadOnlyList<double[]> Breed()
        {
            double[][] trials = new double[Population.Count][];
            Span<int> r = stackalloc int[3];
            for (int i = 0; i < trials.Length; i++)
            {
                DifferentialEvolution.PickDistinct(r, Population.Count, target: i, Random);
                trials[i] = evolution.Trial(
                    Population[i],
                    Population[r[0]],
                    Population[r[1]],
                    Population[r[2]],
                    Problem.Space,
                    Random
                );
            }
            return trials;
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            if (Population.Count == 0)
                return offspring;

            List<Solution> pool = [.. Population];
            foreach ((int i, Solution trial) in offspring.Index())
            {
                if (WeaklyDominates(trial, pool[i]))
                    pool[i] = trial;
                else if (!pool[i].Dominates(trial))
                    pool.Add(trial);
            }
            return pool.Count > PopulationSize
                ? CrowdingPruning.Keep(pool, PopulationSize, Random, CancellationToken)
                : pool;
        }

        /// <summary>A tie goes to the trial, which lets the population drift across a plateau.</summary>
        private static bool WeaklyDominates(Solution trial, Solution target) =>
            trial.IsFeasible && target.IsFeasible
                ? trial.Dominates(target) || trial.Minimized.AsSpan().SequenceEqual(target.Minimized.AsSpan())
                : trial.ScaledViolation <= target.ScaledViolation;
    }
}
