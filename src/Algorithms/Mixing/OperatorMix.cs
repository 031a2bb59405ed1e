using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Breeds the children of SMS-Mix, each from a copy of a parent by one of its operators. Two of them are forms of
/// R. Storn and K. Price, "Differential Evolution: A Simple and Efficient Heuristic for Global Optimization over
/// Continuous Spaces".
/// </summary>
internal sealed class OperatorMix(MatingPool pool, DesignSpace space, PermutationOperators permutations, Random random)
{
    private const int MaxRedraws = 20;
    private const int AveragedNeighbors = 4;

    private readonly SlotArithmetic slots = new(space, permutations, random);
    private readonly DesignTally siblings = new();
    private double[][] children = [];

    /// <summary>
    /// Valid designs, which differ from the members and from each other where they can. The next call reuses their
    /// arrays.
    /// </summary>
    public IReadOnlyList<double[]> Offspring(int count)
    {
        if (children.Length != count)
            children = [.. Enumerable.Range(0, count).Select(_ => new double[space.Length])];
        siblings.Clear();
        foreach (double[] child in children)
        {
            Breed(child);
            for (int i = 0; i < MaxRedraws && (pool.Holds(child) || siblings.Contains(child)); i++)
                Breed(child);
            if (count > 1)
                siblings.Add(child);
        }
        return children;
    }

    private void Breed(Span<double> child)
    {
        int parent = pool.HasEdges && Chance(pool.Recipe.EdgeShare) ? pool.AtAnEdge() : pool.Winner();
        pool[parent].CopyTo(child);
        switch (pool.Recipe.OperatorAt(random.NextDouble()))
        {
            case MixOperator.CrossWithWinner:
                CrossAndMutate(child, pool.WinnerOtherThan(parent));
                break;
            case MixOperator.CrossWithNeighbor:
                CrossAndMutate(child, pool.NeighborOf(parent, parent));
                break;
            case MixOperator.ShiftSome:
                ShiftSomeFromDonor(child, parent);
                break;
            case MixOperator.ShiftAll:
                ShiftAllByNeighbors(child, parent);
                break;
            // Averaging draws the population together, which one that is still finding its front cannot afford.
            case MixOperator.Average when !pool.HasEdges:
                ShiftAllByNeighbors(child, parent);
                break;
            case MixOperator.Average:
                AverageWithNeighbors(child, parent);
                break;
            // This regains a part of the front that the population has lost.
            case MixOperator.RedrawOne:
                slots.RedrawOne(child, exchanges: Chance(pool.Recipe.ExchangeShare));
                break;
        }
        space.Repair(child);
    }

    private void CrossAndMutate(Span<double> child, int mate)
    {
        slots.Cross(child, pool[mate]);
        slots.Mutate(child);
    }

    /// <summary>
    /// Sparse differential evolution, which converges fast where variables can be improved a few at a time.
    /// </summary>
    private void ShiftSomeFromDonor(Span<double> child, int parent)
    {
        int better = pool.WinnerOtherThan(parent);
        // A distant winner's values suit the parent only where the best values are the same all along the front.
        ReadOnlySpan<double> origin = pool[Coin() ? pool.NeighborOf(parent, otherThan: parent) : pool.Winner()];
        ReadOnlySpan<double> to = pool[better];
        ReadOnlySpan<double> from = pool[pool.AnyOtherThan(parent, better)];
        slots.ShiftSome(child, origin, from, to, clampReach: Coin() ? double.PositiveInfinity : 0);
    }

    /// <summary>
    /// Neighbour differential evolution. The gap between two neighbours runs along the front, however the variables are
    /// linked. No mutation follows, since changing one variable alone would break the link.
    /// </summary>
    private void ShiftAllByNeighbors(Span<double> child, int parent)
    {
        int neighbor = pool.NeighborOf(parent, otherThan: parent);
        ReadOnlySpan<double> to = pool[neighbor];
        ReadOnlySpan<double> from = pool[pool.NeighborOf(parent, otherThan: neighbor)];
        slots.ShiftAll(child, from, to, scale: Coin() ? 0.5 : 1, clampReach: Coin() ? pool.Recipe.ClampReach : 0);
    }

    /// <summary>
    /// Intermediate recombination. The members' errors cancel in all variables at once, which makes headway where a
    /// change to a few of them is always for the worse.
    /// </summary>
    private void AverageWithNeighbors(Span<double> child, int parent)
    {
        for (int averaged = 1; averaged <= AveragedNeighbors; averaged++)
        {
            ReadOnlySpan<double> neighbor = pool[pool.NeighborOf(parent, otherThan: parent)];
            slots.ShiftAll(child, from: child, to: neighbor, scale: 1.0 / (averaged + 1), clampReach: 0);
        }
    }

    /// <summary>Draws nothing for a share of 0, which leaves the first revision its random numbers.</summary>
    private bool Chance(double share) => share > 0 && random.NextDouble() < share;

    private bool Coin() => random.NextDouble() < 0.5;
}
