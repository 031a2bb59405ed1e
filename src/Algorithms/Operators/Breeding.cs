namespace MoeaKit.Algorithms;

/// <summary>How <see cref="Moead"/> makes a child, which is then mutated.</summary>
public enum Breeding
{
    /// <summary>By the algorithm's crossover of two parents, which suits every kind of variable.</summary>
    Sbx,

    /// <summary>
    /// By differential evolution, which suits linked real variables, and handles only those and integers.
    /// </summary>
    De,
}
