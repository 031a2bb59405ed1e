namespace MoeaKit.Algorithms;

/// <summary>
/// An algorithm or an operator, under the name that experiment files, C and Python know it by. Its settings and
/// defaults are read from its class.
/// </summary>
internal sealed record NamedPart(string Name, string Summary, Type Type, Func<object> Create)
{
    public static IReadOnlyList<NamedPart> All { get; } =
    [
        Of<Auto>("auto", "The default: chooses ehvi, sms-mix or both, from the budget and the problem"),
        Of<Ehvi>("ehvi", "Bayesian optimisation for few evaluations: expected hypervolume improvement"),
        Of<SmsMix>("sms-mix", "For many evaluations: hypervolume survival and four operators, nothing to tune"),
        Of<HvEa>("hvea", "Strength and density for mating, hypervolume for survival"),
        Of<SmsEmoa>("sms-emoa", "Steady state; drops the least contributor of the worst front"),
        Of<Nsga2>("nsga2", "Non-dominated sorting and crowding distance"),
        Of<Spea2>("spea2", "Strength fitness and nearest-neighbour truncation"),
        Of<EpsilonMoea>("eps-moea", "Steady state, with an archive of one solution to a box"),
        Of<Nsga3>("nsga3", "Fronts, then reference directions"),
        Of<Moead>("moead", "One scalar subproblem for each direction"),
        Of<Ibea>("ibea", "Selection by the epsilon indicator"),
        Of<Rvea>("rvea", "Reference vectors with an angle penalty"),
        Of<Gde3>("gde3", "Differential evolution, pruned by crowding"),
        Of<Smpso>("smpso", "Speed-limited particle swarm with an archive"),
        Of<MoCmaEs>("mo-cma-es", "Learns covariances, and selects by hypervolume"),
        Of<RandomSearch>("random", "Uniform sampling, as a baseline"),
        Of<Tournament>("tournament", "Picks a parent as the best of a few"),
        Of<DifferentialEvolution>("de", "Differential evolution, DE/rand/1/bin"),
        Of<Sbx>("sbx", "Simulated binary crossover"),
        Of<PolynomialMutation>("polynomial", "Bounded polynomial mutation"),
    ];

    private static NamedPart Of<T>(string name, string summary)
        where T : class, new() => new(name, summary, typeof(T), () => new T());
}
