using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// All that the operators of SMS-Mix do to the values of a design, for each kind of variable. Fixed variables are left
/// alone.
/// </summary>
internal sealed class SlotArithmetic(DesignSpace space, PermutationOperators permutations, Random random)
{
    private const double SparseShare = 0.2;
    private const double SparseScale = 0.5;
    private const int PartnerDraws = 8;

    private readonly MixedOperators operators = new(new Sbx(), new PolynomialMutation(), permutations, space);
    private readonly double[] sibling = new double[space.Length];

    public void Cross(Span<double> child, ReadOnlySpan<double> mate)
    {
        mate.CopyTo(sibling);
        operators.Cross(child, sibling, random);
    }

    public void Mutate(Span<double> child) => operators.Mutate(child, random);

    /// <summary>
    /// Sets a few variables, and at least one, to the origin's value moved by half of a difference. A permutation makes
    /// one move.
    /// </summary>
    public void ShiftSome(
        Span<double> child,
        ReadOnlySpan<double> origin,
        ReadOnlySpan<double> from,
        ReadOnlySpan<double> to,
        double clampReach
    )
    {
        int certain = AnyFreeStart();
        foreach (int i in operators.FreeStarts)
        {
            if (i != certain && random.NextDouble() >= SparseShare)
                continue;
            if (IsPermutation(i))
                Move(child, i);
            else
                child[i] = Shifted(i, origin[i], from[i], to[i], SparseScale, clampReach);
        }
    }

    /// <summary>
    /// Moves every variable by a multiple of a difference. A permutation is crossed with the one that the difference
    /// leads to.
    /// </summary>
    public void ShiftAll(
        Span<double> child,
        ReadOnlySpan<double> from,
        ReadOnlySpan<double> to,
        double scale,
        double clampReach
    )
    {
        foreach (int i in operators.FreeStarts)
        {
            if (IsPermutation(i))
                CrossOrder(child, to, i);
            else
                child[i] = Shifted(i, child[i], from[i], to[i], scale, clampReach);
        }
    }

    /// <summary>
    /// Draws one variable evenly from its range, a discrete one from its other values. A permutation makes one move.
    /// </summary>
    /// <param name="child">The design to change.</param>
    /// <param name="exchanges">Whether a discrete variable hands its old value to one with its new value.</param>
    public void RedrawOne(Span<double> child, bool exchanges)
    {
        int i = AnyFreeStart();
        Variable variable = space.Slots[i];
        if (variable.Kind == VariableKind.Real)
            child[i] = variable.Min + random.NextDouble() * (variable.Max - variable.Min);
        else if (variable.Kind == VariableKind.Permutation)
            Move(child, i);
        else
            RedrawDiscrete(child, i, exchanges);
    }

    /// <summary>
    /// A number moved by a step. Past a bound it is clamped, if the origin is within a given share of the range from
    /// that bound, and otherwise drawn between the two.
    /// </summary>
    public double Shifted(int slot, double origin, double step, double clampReach)
    {
        double value = origin + step;
        double min = space.Min[slot];
        double max = space.Max[slot];
        if (value >= min && value <= max)
            return value;
        double bound = value < min ? min : max;
        bool isClamped = clampReach > 0 && Math.Abs(bound - origin) <= clampReach * (max - min);
        return isClamped ? bound : origin + random.NextDouble() * (bound - origin);
    }

    private double Shifted(int slot, double origin, double from, double to, double scale, double clampReach)
    {
        double step = scale * (to - from);
        if (space.IsContinuous || space.Slots[slot].Kind == VariableKind.Real)
            return Shifted(slot, origin, step, clampReach);

        // Names have no distance: a difference is only a change to another name, and its scale the chance of following
        // it.
        if (space.Slots[slot].Kind != VariableKind.Integer)
            return to != from && random.NextDouble() < scale ? to : origin;

        return DiscreteMoves.Settle(Shifted(slot, origin, step, clampReach), space.Slots[slot], random);
    }

    private void RedrawDiscrete(Span<double> child, int slot, bool exchanges)
    {
        double old = child[slot];
        child[slot] = DiscreteMoves.Redraw(old, space.Slots[slot], random);
        for (int i = 0; exchanges && i < PartnerDraws; i++)
        {
            int partner = AnyFreeStart();
            if (partner == slot || child[partner] != child[slot] || !AreAlike(slot, partner))
                continue;
            child[partner] = old;
            return;
        }
    }

    private bool AreAlike(int first, int second) =>
        space.Slots[first].Kind == space.Slots[second].Kind
        && space.Min[first] == space.Min[second]
        && space.Max[first] == space.Max[second];

    /// <summary>The first slot of a free variable. A permutation of n is n times as likely as another.</summary>
    private int AnyFreeStart()
    {
        int slot = operators.FreeSlots[random.Next(operators.FreeSlots.Length)];
        while (slot > 0 && space.Slots[slot - 1] == space.Slots[slot])
            slot--;
        return slot;
    }

    private bool IsPermutation(int slot) => !space.IsContinuous && space.Slots[slot].Kind == VariableKind.Permutation;

    private void Move(Span<double> child, int start) =>
        permutations.Mutate(child.Slice(start, space.Slots[start].Length), space.Slots[start], random);

    private void CrossOrder(Span<double> child, ReadOnlySpan<double> mate, int start)
    {
        Variable variable = space.Slots[start];
        mate.Slice(start, variable.Length).CopyTo(sibling);
        permutations.Cross(child.Slice(start, variable.Length), sibling.AsSpan(0, variable.Length), variable, random);
    }
}
