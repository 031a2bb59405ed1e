using System.Collections.Immutable;
using System.Numerics;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>A problem's variables laid out as the flat run of slots that a design is.</summary>
public sealed class DesignSpace
{
    /// <summary>The most slots that a design may have.</summary>
    public const int MaxLength = 1_000_000;

    /// <summary>Lays out variables in the order given, as a problem does for its <see cref="Problem.Space"/>.</summary>
    /// <exception cref="ArgumentException">They take no slots, or more than <see cref="MaxLength"/>.</exception>
    public DesignSpace(IEnumerable<Variable> variables)
    {
        Variable[] declared = [.. variables];
        long length = declared.Sum(variable => (long)variable.Length);
        if (length is < 1 or > MaxLength)
        {
            throw new ArgumentException(
                Invariant($"A problem has {length} variables, but must have 1 to {MaxLength:N0}."),
                nameof(variables)
            );
        }
        Variables = [.. declared.SelectMany(variable => variable.Expanded())];
        Slots = [.. Variables.SelectMany(variable => Enumerable.Repeat(variable, variable.Length))];
        Min = [.. Slots.Select(slot => slot.Min)];
        Max = [.. Slots.Select(slot => slot.Max)];
        Names = [.. Variables.SelectMany(NamesOf)];
        IsContinuous = declared.All(variable => variable is { Kind: VariableKind.Real, IsDiscrete: false });
        IsPlain = declared.All(Axis.IsPlain);
    }

    /// <summary>The number of slots in a design.</summary>
    public int Length => Slots.Length;

    /// <summary>For each slot, the variable that it belongs to. Each repeat of a variable is one of its own.</summary>
    public ImmutableArray<Variable> Slots { get; }

    /// <summary>Each slot's least value.</summary>
    public ImmutableArray<double> Min { get; }

    /// <summary>Each slot's greatest value.</summary>
    public ImmutableArray<double> Max { get; }

    /// <summary>
    /// Each slot's column name: the variable's, name1 to nameN for a permutation or a repeat, or a part's for shares.
    /// </summary>
    public ImmutableArray<string> Names { get; }

    /// <summary>Whether every variable is real, with no step.</summary>
    public bool IsContinuous { get; }

    /// <summary>The variables, with each repeat as one of its own.</summary>
    internal ImmutableArray<Variable> Variables { get; }

    /// <summary>Whether a search can take the designs as they are, with no <see cref="Encoding"/>.</summary>
    internal bool IsPlain { get; }

    internal DesignEncoding Encoding => LazyInitializer.EnsureInitialized(ref field, () => new(this));

    /// <summary>What <see cref="Sample"/> does in place of drawing each variable.</summary>
    internal Func<Random, double[]>? Draw { get; init; }

    /// <summary>Draws a design uniformly, and so a variable with a log scale uniformly in its logarithm.</summary>
    public double[] Sample(Random random)
    {
        if (Draw is not null)
            return Draw(random);
        double[] design = new double[Length];
        for (int slot = 0; slot < design.Length; slot += Slots[slot].Length)
        {
            Variable variable = Slots[slot];
            Span<double> values = design.AsSpan(slot, variable.Length);
            if (variable.Kind == VariableKind.Permutation)
                Shuffle(values, random);
            else if (variable.Kind == VariableKind.Shares)
                Simplex.Sample(values, variable.Max, random);
            else
                values[0] = Quantile(slot, random.NextDouble());
        }
        return design;
    }

    /// <summary>
    /// Moves a design to the nearest valid one: values are clamped (NaN to the minimum), discrete ones are rounded,
    /// shares are scaled to their total, and a permutation's slots are replaced by their ranks. A valid design is left
    /// as it is.
    /// </summary>
    /// <exception cref="ArgumentException">It does not have <see cref="Length"/> values.</exception>
    public void Repair(Span<double> design)
    {
        if (design.Length != Length)
        {
            throw new ArgumentException(
                $"A design has {design.Length} values, but the problem has {Length} variables.",
                nameof(design)
            );
        }
        if (IsContinuous)
        {
            Clamp(design, Min.AsSpan(), Max.AsSpan());
            return;
        }
        for (int slot = 0; slot < design.Length; slot += Slots[slot].Length)
        {
            Variable variable = Slots[slot];
            Span<double> values = design.Slice(slot, variable.Length);
            if (variable.Kind == VariableKind.Permutation)
                ReplaceByRanks(values);
            else if (variable.Kind == VariableKind.Shares)
                Simplex.Repair(values, variable.Max);
            else
                values[0] = variable.Nearest(values[0]);
        }
    }

    /// <summary>Nearly every child is within its bounds already, which whole vectors can confirm.</summary>
    private static void Clamp(Span<double> design, ReadOnlySpan<double> min, ReadOnlySpan<double> max)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= design.Length; i += Vector<double>.Count)
        {
            var values = new Vector<double>(design[i..]);
            if (!Vector.GreaterThanOrEqualAll(values, new Vector<double>(min[i..])))
                break;
            if (!Vector.LessThanOrEqualAll(values, new Vector<double>(max[i..])))
                break;
        }
        for (; i < design.Length; i++)
            design[i] = Variable.Clamp(design[i], min[i], max[i]);
    }

    private double Quantile(int slot, double share)
    {
        Variable variable = Slots[slot];
        if (variable.IsLogScale)
        {
            double position = double.Lerp(Encoding.Encoded.Min[slot], Encoding.Encoded.Max[slot], share);
            return variable.Nearest(Axis.ValueAt(variable, position));
        }
        double value = variable.IsDiscrete
            ? variable.ValueAt(Math.Floor(share * variable.Levels))
            : variable.Min + share * (variable.Max - variable.Min);
        return Math.Min(value, variable.Max);
    }

    private static void Shuffle(Span<double> order, Random random)
    {
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        random.Shuffle(order);
    }

    private static void ReplaceByRanks(Span<double> values)
    {
        var order = new (double Value, int Slot)[values.Length];
        for (int i = 0; i < order.Length; i++)
            order[i] = (values[i], i);
        Array.Sort(order);
        for (int rank = 0; rank < order.Length; rank++)
            values[order[rank].Slot] = rank;
    }

    private static IEnumerable<string> NamesOf(Variable variable) =>
        variable.Kind switch
        {
            VariableKind.Permutation => Enumerable
                .Range(1, variable.Length)
                .Select(i => Invariant($"{variable.Name}{i}")),
            VariableKind.Shares => variable.Values,
            _ => [variable.Name],
        };
}
