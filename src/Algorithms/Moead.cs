using System.Diagnostics.CodeAnalysis;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// MOEA/D: Q. Zhang and H. Li, "MOEA/D: A Multiobjective Evolutionary Algorithm Based on Decomposition", with the
/// mating and replacement of H. Li and Q. Zhang, "Multiobjective Optimization Problems With Complicated Pareto Sets,
/// MOEA/D and NSGA-II". Each direction is a subproblem, which breeds with its T neighbours and offers them the child. A
/// child usually costs O(m T), after O(N² (m + log N)) at the start. The population lists a solution once for each
/// subproblem that holds it.
/// </summary>
public sealed class Moead() : DirectedAlgorithm(tournamentSize: 1, crossoverIndex: 20)
{
    /// <summary>How the objectives become one number.</summary>
    [Setting("How the objectives become one number for each direction.")]
    public Scalarizing Scalarizing { get; init; }

    /// <summary>PBI's θ, the weight of the distance from a direction.</summary>
    [Setting("PBI's weight on the distance from a direction.", Min = 0)]
    public double Penalty { get; init; } = 5;

    /// <summary>
    /// Whether objectives are scaled by the population's range. Otherwise the one with the largest numbers counts most.
    /// </summary>
    [Setting(
        "Whether objectives are scaled by the population's range. "
            + "Otherwise the one with the largest numbers counts most."
    )]
    public bool Normalize { get; init; } = true;

    /// <summary>T, the size of a neighbourhood, or the whole population where that is smaller.</summary>
    [Setting("How many of the nearest subproblems make a neighbourhood.", Min = 2, Max = 1_000_000)]
    public int Neighbors { get; init; } = 20;

    /// <summary>
    /// δ, the chance that a child is bred in and offered to the neighbourhood, rather than the whole population.
    /// </summary>
    [Setting(
        "The chance that a child is bred in and offered to the neighbourhood, rather than the whole population.",
        Min = 0,
        Max = 1
    )]
    public double Locality { get; init; } = 0.9;

    /// <summary>The most subproblems that one child may take.</summary>
    [Setting("The most subproblems that one child may take.", Min = 1, Max = 1_000_000)]
    public int Replacements { get; init; } = 2;

    /// <summary>
    /// Whether children come from <see cref="GeneticAlgorithm.Crossover"/> or from <see cref="DifferentialEvolution"/>.
    /// </summary>
    [Setting("Whether children come from crossover or from differential evolution.")]
    public Breeding Breeding { get; init; }

    /// <summary>The operator of <see cref="Breeding.De"/>. Its base is the subproblem's own solution.</summary>
    [Setting("The settings of differential evolution, where it is used.", Key = "de")]
    public DifferentialEvolution DifferentialEvolution
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(DifferentialEvolution));
    } = new();

    /// <inheritdoc cref="SmsEmoa.Batch"/>
    [Setting(SmsEmoa.BatchDescription, Min = 1, Max = 1_000_000)]
    public int Batch { get; init; } = 1;

    /// <inheritdoc/>
    public override bool Handles(VariableKind kind) => Breeding != Breeding.De || kind.IsNumeric();

    /// <summary>A changed setting that the chosen variant would pass over is refused.</summary>
    [SuppressMessage("Usage", "CA2208", Justification = "The setting at fault is a property.")]
    protected override void OnValidate(Problem problem)
    {
        base.OnValidate(problem);
        Moead usual = new();
        if (Scalarizing != Scalarizing.Pbi && Penalty != usual.Penalty)
            throw new ArgumentException(
                "Penalty is set, but only PBI uses it. Set Scalarizing to Pbi, or leave it out.",
                nameof(Penalty)
            );
        if (
            Breeding != Breeding.De
            && (DifferentialEvolution.Scale, DifferentialEvolution.CrossoverRate)
                != (usual.DifferentialEvolution.Scale, usual.DifferentialEvolution.CrossoverRate)
        )
            throw new ArgumentException(
                "Differential evolution has settings, but is not in use. Set Breeding to De, or leave them out.",
                nameof(DifferentialEvolution)
            );
    }

    internal override int? BatchSize => Batch;

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new MoeadSearch(context, this);

    private sealed class MoeadSearch(SearchContext context, Moead settings) : Search(context)
    {
        private readonly Variation variation = new(settings, context.Problem.Space);
        private readonly MixedOperators operators = new(
            settings.Crossover,
            settings.Mutation,
            settings.Permutations,
            context.Problem.Space
        );
        private readonly Subproblems subproblems = new(settings.LayersFor(context.Problem).Weights(), settings);
        private readonly int[] order = [.. Enumerable.Range(0, context.PopulationSize)];
        private readonly int[] everyone = [.. Enumerable.Range(0, context.PopulationSize)];
        private readonly int[]?[] neighborhoods = new int[context.PopulationSize][];
        private readonly int[][] scopes = new int[settings.Batch][];
        private readonly double[][] children = new double[settings.Batch][];
        private Solution[] holders = [];
        private int turn;

        protected override bool IsSteadyState => true;

        protected override IReadOnlyList<double[]> Breed()
        {
            for (int k = 0; k < children.Length; k++, turn = (turn + 1) % order.Length)
            {
                if (turn == 0)
                {
                    Random.Shuffle(order);
                    subproblems.Frame.Fit(Array.FindAll(holders, holder => holder.IsFeasible));
                }
                int own = order[turn];
                scopes[k] =
                    Random.NextDouble() < settings.Locality
                        ? neighborhoods[own] ??= subproblems.Neighborhood(own)
                        : everyone;
                children[k] =
                    settings.Breeding == Breeding.De ? ByDifference(own, scopes[k]) : ByCrossover(own, scopes[k]);
            }
            return children;
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            if (holders.Length == 0)
                return holders = subproblems.Assign(offspring, Random, CancellationToken);
            for (int k = 0; k < offspring.Count; k++)
                Offer(offspring[k], WasBred(k) ? scopes[k] : everyone);
            return holders;
        }

        private double[] ByCrossover(int own, int[] scope)
        {
            Comparison<int> byCost = (a, b) => subproblems.Compare(holders[scope[a]], holders[scope[b]], own);
            Func<Solution> parent = () => holders[scope[settings.Tournament.Pick(scope.Length, byCost, Random)]];
            return [.. variation.Offspring(1, parent, parent, Random)[0]];
        }

        private double[] ByDifference(int own, int[] scope)
        {
            Span<int> mates = stackalloc int[2];
            DifferentialEvolution.PickDistinct(mates, scope.Length, target: -1, Random);
            double[] child = settings.DifferentialEvolution.Trial(
                holders[own],
                holders[own],
                holders[scope[mates[0]]],
                holders[scope[mates[1]]],
                Problem.Space,
                Random
            );
            operators.Mutate(child, Random);
            return child;
        }

        private void Offer(Solution child, int[] scope)
        {
            if (child.IsFeasible)
                subproblems.Frame.Include(child);
            int taken = 0;
            int tied = -1;
            for (int k = 0; k < scope.Length && taken < settings.Replacements; k++)
            {
                int drawn = Random.Next(k, scope.Length);
                int subproblem = scope[drawn];
                (scope[drawn], scope[k]) = (scope[k], subproblem);
                int verdict = subproblems.Compare(child, holders[subproblem], subproblem);
                if (verdict < 0)
                    (holders[subproblem], taken) = (child, taken + 1);
                else if (verdict == 0)
                    tied = subproblem;
            }
            // A tie wins one place at most, so that the search drifts across a plateau without filling up with copies.
            if (taken == 0 && tied >= 0)
                holders[tied] = child;
        }
    }
}
