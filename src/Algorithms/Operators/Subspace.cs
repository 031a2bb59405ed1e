using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Some slots of a design, packed as a space of real variables, so that an operator for reals sees nothing else.
/// </summary>
internal sealed class Subspace
{
    private readonly int[] slots;
    private readonly DesignSpace space;
    private readonly double[] packed;
    private readonly double[] packedMate;

    private Subspace(int[] slots, DesignSpace space)
    {
        this.slots = slots;
        this.space = space;
        packed = new double[slots.Length];
        packedMate = new double[slots.Length];
    }

    /// <summary>
    /// The free variables of one kind, with their bounds moved out by a margin; null where there are none.
    /// </summary>
    public static Subspace? Of(DesignSpace whole, VariableKind kind, double margin = 0)
    {
        int[] slots = [.. whole.FreeSlots().Where(i => whole.Slots[i].Kind == kind)];
        if (slots.Length == 0)
            return null;
        return new(
            slots,
            new DesignSpace(
                slots.Select(i => Variable.Real(whole.Names[i], whole.Min[i] - margin, whole.Max[i] + margin))
            )
        );
    }

    public void Cross(Crossover crossover, Span<double> first, Span<double> second, Random random)
    {
        for (int i = 0; i < slots.Length; i++)
            (packed[i], packedMate[i]) = (first[slots[i]], second[slots[i]]);
        crossover.Cross(packed, packedMate, space, random);
        for (int i = 0; i < slots.Length; i++)
            (first[slots[i]], second[slots[i]]) = (packed[i], packedMate[i]);
    }

    public void Mutate(Mutation mutation, Span<double> design, Random random)
    {
        for (int i = 0; i < slots.Length; i++)
            packed[i] = design[slots[i]];
        mutation.Mutate(packed, space, random);
        for (int i = 0; i < slots.Length; i++)
            design[slots[i]] = packed[i];
    }
}
