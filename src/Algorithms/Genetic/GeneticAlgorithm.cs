using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// An algorithm that picks parents by tournament, crosses them and mutates their children. Each part can be swapped.
/// </summary>
/// <param name="tournamentSize">The size of the default <see cref="Tournament"/>.</param>
public abstract class GeneticAlgorithm(int tournamentSize = 2) : Algorithm
{
    /// <summary>How parents are picked.</summary>
    [Setting("How parents are picked.")]
    public Tournament Tournament
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Tournament));
    } = new() { Size = tournamentSize };

    /// <summary>How two parents' real variables are mixed; by default <see cref="Sbx"/>.</summary>
    [Setting("How two parents are mixed.")]
    public Crossover Crossover
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Crossover));
    } = new Sbx();

    /// <summary>How a child's real variables are changed; by default <see cref="PolynomialMutation"/>.</summary>
    [Setting("How a child is changed.")]
    public Mutation Mutation
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Mutation));
    } = new PolynomialMutation();

    /// <summary>How permutations are crossed and mutated.</summary>
    public PermutationOperators Permutations
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Permutations));
    } = new();
}
