using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Crossover and mutation of a whole design: each free variable goes to the operator for its kind, and fixed ones to
/// none. The settings of <see cref="Sbx"/> and <see cref="PolynomialMutation"/> hold for every kind. It belongs to one
/// search. O(n).
/// </summary>
internal sealed class MixedOperators
{
    private readonly DesignSpace space;
    private readonly Crossover realCrossover;
    private readonly Mutation realMutation;
    private readonly PermutationOperators permutations;
    private readonly Subspace? reals;
    private readonly Subspace? integers;
    private readonly Sbx integerCrossover = new();
    private readonly int[] discreteStarts = [];
    private readonly double crossoverRate;
    private readonly double mutationRate;
    private readonly double mutationIndex;
    private readonly bool isAllFreeReals;

    public MixedOperators(Crossover crossover, Mutation mutation, PermutationOperators permutations, DesignSpace space)
    {
        realCrossover = crossover;
        realMutation = mutation;
        this.permutations = permutations;
        this.space = space;
        FreeSlots = space.FreeSlots();
        FreeStarts = [.. FreeSlots.Where(i => i == 0 || space.Slots[i] != space.Slots[i - 1])];
        isAllFreeReals = space.IsContinuous && FreeSlots.Length == space.Length;
        if (isAllFreeReals)
            return;

        reals = Subspace.Of(space, VariableKind.Real);
        // The margin gives each bound as wide an interval to be rounded from as any other value has.
        integers = Subspace.Of(space, VariableKind.Integer, margin: 0.5);
        discreteStarts = [.. FreeStarts.Where(i => space.Slots[i].Kind != VariableKind.Real)];

        Sbx sbx = crossover as Sbx ?? new();
        crossoverRate = sbx.Probability;
        integerCrossover = new Sbx { Index = sbx.Index };
        if (crossover is Sbx)
            realCrossover = integerCrossover;

        PolynomialMutation polynomial = mutation as PolynomialMutation ?? new();
        mutationRate = polynomial.Probability ?? 1.0 / Math.Max(FreeSlots.Length, 1);
        mutationIndex = polynomial.Index;
        if (mutation is PolynomialMutation)
            realMutation = new PolynomialMutation { Probability = mutationRate, Index = mutationIndex };
    }

    /// <summary>The slots that can take more than one value.</summary>
    public int[] FreeSlots { get; }

    /// <summary>The first slot of each variable that is not fixed.</summary>
    public int[] FreeStarts { get; }

    public void Cross(Span<double> first, Span<double> second, Random random)
    {
        if (isAllFreeReals)
        {
            realCrossover.Cross(first, second, space, random);
        }
        else if (random.NextDouble() < crossoverRate)
        {
            reals?.Cross(realCrossover, first, second, random);
            integers?.Cross(integerCrossover, first, second, random);
            foreach (int slot in discreteStarts)
                CrossDiscrete(first, second, slot, random);
        }
    }

    public void Mutate(Span<double> design, Random random)
    {
        if (isAllFreeReals)
            realMutation.Mutate(design, space, random);
        else
            reals?.Mutate(realMutation, design, random);

        foreach (int slot in discreteStarts)
        {
            Variable variable = space.Slots[slot];
            if (random.NextDouble() >= mutationRate * variable.Length)
                continue;
            if (variable.Kind == VariableKind.Permutation)
                permutations.Mutate(design.Slice(slot, variable.Length), variable, random);
            else if (variable.Kind == VariableKind.Integer)
                design[slot] = DiscreteMoves.Step(design[slot], variable, mutationIndex, random);
            else
                design[slot] = DiscreteMoves.Redraw(design[slot], variable, random);
        }
    }

    private void CrossDiscrete(Span<double> first, Span<double> second, int slot, Random random)
    {
        Variable variable = space.Slots[slot];
        if (variable.Kind == VariableKind.Permutation)
            permutations.Cross(
                first.Slice(slot, variable.Length),
                second.Slice(slot, variable.Length),
                variable,
                random
            );
        else if (variable.Kind == VariableKind.Integer)
            (first[slot], second[slot]) = (Whole(first[slot], variable), Whole(second[slot], variable));
        else if (random.NextDouble() < 0.5)
            (first[slot], second[slot]) = (second[slot], first[slot]);
    }

    private static double Whole(double value, Variable variable) =>
        Math.Clamp(Math.Round(value), variable.Min, variable.Max);
}
