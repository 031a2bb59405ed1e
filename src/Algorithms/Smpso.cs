using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// SMPSO: A. J. Nebro et al., "SMPSO: A New PSO-based Metaheuristic for Multi-objective Optimization". Particles fly at
/// a limited speed towards their own best place and a leader from an archive, which is the result. A step of N takes
/// O(n N + N log N) in two objectives, and O(n N + m N²) at worst in m.
/// </summary>
public sealed class Smpso : Algorithm
{
    /// <summary>The share of its velocity that a particle keeps.</summary>
    [Setting("The share of its velocity that a particle keeps.", Min = 0, Max = 1)]
    public double Inertia { get; init; } = 0.1;

    /// <summary>The chance that a particle is mutated after its move.</summary>
    [Setting("The chance that a particle is mutated after its move.", Min = 0, Max = 1)]
    public double Turbulence { get; init; } = 0.15;

    /// <summary>
    /// How a mutated particle's real variables are changed; by default <see cref="PolynomialMutation"/>.
    /// </summary>
    [Setting("How a mutated particle is changed.")]
    public Mutation Mutation
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Mutation));
    } = new PolynomialMutation();

    /// <summary>Variables that are numbers: no binaries, choices or permutations.</summary>
    public override bool Handles(VariableKind kind) => kind.IsNumeric();

    /// <inheritdoc/>
    protected override Search CreateSearch(SearchContext context) => new SmpsoSearch(context, this);

    private sealed class Particle(Solution start)
    {
        public Solution Place { get; set; } = start;

        public Solution Best { get; set; } = start;

        /// <summary>In shares of each variable's range, so that it cannot overflow.</summary>
        public double[] Velocity { get; } = new double[start.Variables.Length];
    }

    private sealed class SmpsoSearch(SearchContext context, Smpso settings) : Search(context)
    {
        private const double LeastPull = 1.5;
        private const double GreatestPull = 2.5;
        private const double TopSpeed = 0.5;
        private const double SpeedKeptAtBound = 0.001;

        private static readonly EqualityComparer<Solution> SamePoint = EqualityComparer<Solution>.Create(
            (a, b) =>
                a == b || (a!.IsFeasible && b!.IsFeasible && a.Minimized.AsSpan().SequenceEqual(b.Minimized.AsSpan())),
            solution =>
                solution.IsFeasible ? solution.Minimized.Aggregate(0, HashCode.Combine) : solution.Id.GetHashCode()
        );

        private readonly MixedOperators operators = new(new Sbx(), settings.Mutation, new(), context.Problem.Space);
        private readonly Tournament tournament = new();
        private Particle[] swarm = [];

        /// <summary>
        /// Its best front leads. The rest only fill spare room, and are the nearest misses where nothing is feasible.
        /// </summary>
        private List<Solution> archive = [];

        protected override IReadOnlyList<Solution> Elite => archive;

        protected override IReadOnlyList<double[]> Breed()
        {
            Solution[] leaders = Ranking.Fronts(archive, CancellationToken)[0];
            double[] room = CrowdingDistance.Of(leaders);
            Comparison<int> byRoom = (a, b) => room[b].CompareTo(room[a]);
            double[][] places = new double[swarm.Length][];
            for (int i = 0; i < swarm.Length; i++)
            {
                places[i] = Fly(swarm[i], leaders[tournament.Pick(leaders.Length, byRoom, Random)]);
                if (Random.NextDouble() < settings.Turbulence)
                    operators.Mutate(places[i], Random);
            }
            return places;
        }

        protected override IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring)
        {
            if (swarm.Length == 0)
                swarm = [.. offspring.Select(start => new Particle(start))];
            foreach ((Particle particle, Solution place) in swarm.Zip(offspring))
            {
                particle.Place = place;
                if (!particle.Best.Dominates(place))
                    particle.Best = place;
            }
            archive = CrowdingPruning.Keep(
                [.. archive.Union(offspring, SamePoint)],
                PopulationSize,
                Random,
                CancellationToken
            );
            return [.. swarm.Select(particle => particle.Place)];
        }

        /// <summary>
        /// As in the authors' jMetal, the factor has no absolute value, so past a total pull of 4 it repels from the
        /// guides.
        /// </summary>
        private static double Constriction(double pull) =>
            pull > 4 ? 2 / (2 - pull - Math.Sqrt(pull * pull - 4 * pull)) : 1;

        private double[] Fly(Particle particle, Solution leader)
        {
            DesignSpace space = Problem.Space;
            double c1 = double.Lerp(LeastPull, GreatestPull, Random.NextDouble());
            double c2 = double.Lerp(LeastPull, GreatestPull, Random.NextDouble());
            double toBest = c1 * Random.NextDouble();
            double toLeader = c2 * Random.NextDouble();
            double chi = Constriction(c1 + c2);
            double[] x = [.. particle.Place.Variables];
            double[] v = particle.Velocity;
            foreach (int i in operators.FreeSlots)
            {
                double range = space.Max[i] - space.Min[i];
                double pull =
                    toBest * ((particle.Best.Variables[i] - x[i]) / range)
                    + toLeader * ((leader.Variables[i] - x[i]) / range);
                v[i] = Math.Clamp(chi * (settings.Inertia * v[i] + pull), -TopSpeed, TopSpeed);
                double target = x[i] + v[i] * range;
                if (target < space.Min[i] || target > space.Max[i])
                    v[i] *= SpeedKeptAtBound;
                x[i] = DiscreteMoves.Settle(target, space.Slots[i], Random);
            }
            return x;
        }
    }
}
