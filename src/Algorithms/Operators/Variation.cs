using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Breeds children by crossover and then mutation, with fitting operators for every kind of variable. It belongs to one
/// search.
/// </summary>
/// <param name="crossover">Mixes the real variables.</param>
/// <param name="mutation">Changes the real variables.</param>
/// <param name="space">The problem's variables.</param>
/// <param name="permutations">Mixes and changes the permutations, in place of the default.</param>
public sealed class Variation(
    Crossover crossover,
    Mutation mutation,
    DesignSpace space,
    PermutationOperators? permutations = null
)
{
    private readonly MixedOperators operators = new(crossover, mutation, permutations ?? new(), space);
    private readonly double[] spare = new double[space.Length];
    private double[][] children = [];

    /// <summary>Breeds with the operators that an algorithm is set to use.</summary>
    public Variation(GeneticAlgorithm algorithm, DesignSpace space)
        : this(algorithm.Crossover, algorithm.Mutation, space, algorithm.Permutations) { }

    /// <summary>
    /// Breeds <paramref name="count"/> children, two from each pair of parents. The next call reuses their arrays.
    /// </summary>
    /// <param name="count">How many to breed. Where it is odd, the last pair has one of its two, by a coin.</param>
    /// <param name="firstParent">Picks the first parent of a pair.</param>
    /// <param name="secondParent">Picks its mate.</param>
    /// <param name="random">The run's generator.</param>
    public IReadOnlyList<double[]> Offspring(
        int count,
        Func<Solution> firstParent,
        Func<Solution> secondParent,
        Random random
    )
    {
        if (children.Length != count)
        {
            children = new double[count][];
            for (int i = 0; i < count; i++)
                children[i] = new double[space.Length];
        }
        for (int i = 0; i < count; i += 2)
        {
            double[] first = children[i];
            double[] second = i + 1 < count ? children[i + 1] : spare;
            // A child takes after the parent that it starts as a copy of, so an only child must have an even chance of
            // either.
            bool swap = second == spare && random.NextDouble() < 0.5;
            firstParent().Variables.AsSpan().CopyTo(swap ? second : first);
            secondParent().Variables.AsSpan().CopyTo(swap ? first : second);
            operators.Cross(first, second, random);
            operators.Mutate(first, random);
            if (second != spare)
                operators.Mutate(second, random);
        }
        return children;
    }
}
