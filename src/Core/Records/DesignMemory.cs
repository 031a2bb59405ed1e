namespace MoeaKit.Core;

/// <summary>
/// Keeps a search from spending its budget on repeats. It remembers a bounded number of the latest designs.
/// </summary>
internal sealed class DesignMemory
{
    /// <summary>More than a problem that is not cheap can afford, in about 100 MB.</summary>
    public const int Capacity = 1 << 22;

    public const int CheapCapacity = 1 << 17;

    /// <summary>The longest nudge of a real variable, as a share of its range.</summary>
    private const double Reach = 0.1;

    private const int Nudges = 32;
    private const int Draws = 32;

    private readonly DesignSpace space;
    private readonly int capacity;
    private readonly int[] freeSlots;
    private readonly double size = 1;
    private readonly HashSet<ulong> seen = [];
    private readonly Queue<ulong> ages = new();
    private readonly double[] cursor;

    private DesignMemory(DesignSpace space, int capacity)
    {
        this.space = space;
        this.capacity = capacity;
        cursor = [.. space.Min];
        var starts = new List<int>();
        for (int slot = 0; slot < space.Length; slot += space.Slots[slot].Length)
        {
            Variable variable = space.Slots[slot];
            if (variable.Min < variable.Max)
                starts.Add(slot);
            if (IsFreeReal(variable))
                size = double.PositiveInfinity;
            else if (variable.Kind != VariableKind.Permutation)
                size *= variable.Levels;
            else
                for (int i = 0; i < variable.Length; i++)
                    (cursor[slot + i], size) = (i, size * (i + 1));
        }

        // Where a real variable can make a design new, an order is left as its operators made it.
        if (space.Slots.Any(IsFreeReal))
            starts.RemoveAll(slot => space.Slots[slot].Kind == VariableKind.Permutation);
        freeSlots = [.. starts];
    }

    /// <summary>Null where repeats are wanted, as with noise, or are rare and cost nothing.</summary>
    public static DesignMemory? For(Problem problem)
    {
        if (problem.IsNoisy)
            return null;
        if (!problem.IsCheap)
            return new DesignMemory(problem.Space, Capacity);
        return problem.Space.Slots.Any(IsFreeReal) ? null : new DesignMemory(problem.Space, CheapCapacity);
    }

    public bool Contains(ReadOnlySpan<double> design) => seen.Contains(Fingerprint.Of(design));

    /// <summary>Remembers a valid design, and says whether it is new.</summary>
    public bool Add(ReadOnlySpan<double> design)
    {
        ulong print = Fingerprint.Of(design);
        if (!seen.Add(print))
            return false;
        ages.Enqueue(print);
        if (ages.Count > capacity)
            seen.Remove(ages.Dequeue());
        return true;
    }

    /// <summary>
    /// A new design, as near to the given valid one as is easily found; null once every design has been seen.
    /// </summary>
    public double[]? NewNear(ReadOnlySpan<double> bred, Random random)
    {
        if (seen.Count >= size)
            return null;
        double[] design = bred.ToArray();
        for (int attempt = 0; attempt < Nudges + Draws; attempt++)
        {
            if (Add(design))
                return design;
            if (attempt < Nudges)
                Nudge(design, random);
            else
                design = space.Sample(random);
        }
        if (space.Slots.Any(IsFreeReal))
            return null;

        // The cursor keeps its place, so emptying a whole space costs one pass over it.
        for (int step = 0; step <= capacity; step++, Advance())
            if (Add(cursor))
                return [.. cursor];
        return null;
    }

    private static bool IsFreeReal(Variable slot) => !slot.IsDiscrete && !slot.IsFixed;

    private void Nudge(double[] design, Random random)
    {
        int slot = freeSlots[random.Next(freeSlots.Length)];
        Variable variable = space.Slots[slot];
        if (variable.Kind == VariableKind.Permutation)
        {
            int from = random.Next(variable.Length - 1);
            design.AsSpan(slot + from, 2 + random.Next(variable.Length - from - 1)).Reverse();
        }
        else if (variable.IsUnordered)
        {
            design[slot] = (design[slot] + 1 + random.Next(variable.Values.Length - 1)) % variable.Values.Length;
        }
        else if (!variable.IsDiscrete)
        {
            int moved = variable.Kind == VariableKind.Shares ? slot + random.Next(variable.Length) : slot;
            // Cubed, so that most nudges are short.
            double share = Reach * Math.Pow((2 * random.NextDouble()) - 1, 3);
            double range = Axis.PositionOf(variable, variable.Max) - Axis.PositionOf(variable, variable.Min);
            design[moved] = Axis.ValueAt(variable, Axis.PositionOf(variable, design[moved]) + (share * range));
            space.Repair(design);
        }
        else
        {
            bool up = design[slot] == variable.Min || (design[slot] < variable.Max && random.Next(2) == 0);
            design[slot] = variable.NextTo(design[slot], up ? 1 : -1);
        }
    }

    /// <summary>Steps through all the designs like an odometer, and round again.</summary>
    private void Advance()
    {
        foreach (int slot in freeSlots)
        {
            Variable variable = space.Slots[slot];
            if (variable.Kind == VariableKind.Permutation)
            {
                if (NextOrder(cursor.AsSpan(slot, variable.Length)))
                    return;
            }
            else
            {
                cursor[slot] = cursor[slot] < variable.Max ? variable.NextTo(cursor[slot], 1) : variable.Min;
                if (cursor[slot] > variable.Min)
                    return;
            }
        }
    }

    /// <summary>The next permutation in lexicographic order; false on wrapping round to the first.</summary>
    private static bool NextOrder(Span<double> order)
    {
        int pivot = order.Length - 2;
        while (pivot >= 0 && order[pivot] > order[pivot + 1])
            pivot--;
        order[(pivot + 1)..].Reverse();
        if (pivot < 0)
            return false;
        int larger = pivot + 1;
        while (order[larger] < order[pivot])
            larger++;
        (order[pivot], order[larger]) = (order[larger], order[pivot]);
        return true;
    }
}
