using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>The solutions that a survival rule kept, and how it rates them as parents.</summary>
public sealed class Survivors
{
    /// <summary>Pairs each member with its fitness. The lists are not copied.</summary>
    /// <exception cref="ArgumentException">They differ in length.</exception>
    public Survivors(IReadOnlyList<Solution> members, IReadOnlyList<double> fitness)
    {
        if (members.Count != fitness.Count)
            throw new ArgumentException(
                $"There are {members.Count} survivors but {fitness.Count} fitness values. Give one for each.",
                nameof(fitness)
            );
        Members = members;
        Fitness = fitness;
    }

    /// <summary>The next population.</summary>
    public IReadOnlyList<Solution> Members { get; }

    /// <summary>For each member, its fitness. Lower is better.</summary>
    public IReadOnlyList<double> Fitness { get; }

    /// <summary>Compares the members at two positions by fitness, as <see cref="Tournament.Pick"/> needs.</summary>
    public int Compare(int first, int second) => Fitness[first].CompareTo(Fitness[second]);
}
