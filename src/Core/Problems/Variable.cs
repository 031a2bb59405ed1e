using System.Collections.Immutable;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>Something that the optimiser may choose. Bounds are inclusive, and equal bounds fix the variable.</summary>
public sealed partial class Variable
{
    private Variable(string name, VariableKind kind, double min, double max)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        CheckBounds(name, min, max);
        Name = name;
        Kind = kind;
        Min = min;
        Max = max;
    }

    /// <summary>The name that results show.</summary>
    public string Name { get; private set; }

    /// <summary>What its slots hold.</summary>
    public VariableKind Kind { get; }

    /// <summary>The least value of a slot.</summary>
    public double Min { get; }

    /// <summary>The greatest value of a slot. For shares it is their total.</summary>
    public double Max { get; }

    /// <summary>How many slots of a design it takes: one for each item, part or repeat, and otherwise 1.</summary>
    public int Length { get; private set; } = 1;

    /// <summary>The names of a choice's values, or of the parts of shares; empty for other kinds.</summary>
    public ImmutableArray<string> Values { get; private set; } = [];

    /// <summary>The values of a variable of the kind <see cref="VariableKind.Ordered"/>, ascending.</summary>
    public ImmutableArray<double> Numbers => Grid is ListGrid list ? list.Values : [];

    /// <summary>The distance between the values of a stepped variable; null for any other.</summary>
    public double? Step => (Grid as StepGrid)?.Step;

    /// <summary>Whether the search works on its logarithm.</summary>
    public bool IsLogScale { get; private set; }

    /// <summary>How many times it is repeated; null unless it comes from <see cref="Repeat"/>.</summary>
    public int? Count { get; private set; }

    /// <summary>What it is measured in, for plots and tables; null for nothing.</summary>
    public string? Unit { get; private set; }

    /// <summary>Whether its values are names with no order, so that none is nearer to one than to another.</summary>
    internal bool IsUnordered { get; private init; }

    internal bool IsFixed => Min == Max;

    /// <summary>Whether a slot takes only separate values, which are then its <see cref="Levels"/>.</summary>
    internal bool IsDiscrete => Grid is not null || Kind is not (VariableKind.Real or VariableKind.Shares);

    /// <summary>How many values a slot can take: infinity where it is continuous and not fixed.</summary>
    internal double Levels => IsDiscrete || IsFixed ? LevelOf(Max) + 1 : double.PositiveInfinity;

    /// <summary>The values of a stepped or an ordered variable.</summary>
    internal Grid? Grid { get; private init; }

    /// <summary>
    /// A slot's value as files and other programs get it: the same in every locale, a whole number without a point,
    /// a choice as its name.
    /// </summary>
    public string Format(double value) =>
        Kind switch
        {
            VariableKind.Real or VariableKind.Ordered or VariableKind.Shares => Invariant($"{value}"),
            VariableKind.Choice => Values[(int)value],
            _ => Invariant($"{(long)value}"),
        };

    /// <summary>
    /// This real, stepped or integer variable, searched by its logarithm. The model gets its plain value.
    /// </summary>
    /// <exception cref="ArgumentException">It is of another kind, or can be 0 or less.</exception>
    public Variable OnLogScale()
    {
        if (Kind is not (VariableKind.Real or VariableKind.Integer))
            throw new ArgumentException($"Variable '{Name}' is not a range of numbers, so it can have no log scale.");
        if (Min <= 0)
        {
            throw new ArgumentException(
                Invariant($"Variable '{Name}' has min {Min}, which has no logarithm. Give it a min above 0.")
            );
        }
        Variable scaled = Copy();
        scaled.IsLogScale = true;
        return scaled;
    }

    /// <summary>This variable with a <see cref="Unit"/>, such as mm.</summary>
    public Variable WithUnit(string? unit)
    {
        Variable measured = Copy();
        measured.Unit = Units.Checked(unit, Name);
        return measured;
    }

    /// <summary>
    /// This variable <paramref name="count"/> times over, each chosen freely. Their columns are numbered from 1.
    /// </summary>
    /// <exception cref="ArgumentException">The count is out of range, or this is a permutation or a repeat.</exception>
    public Variable Repeat(int count)
    {
        if (Kind == VariableKind.Permutation || Count is not null)
        {
            throw new ArgumentException(
                $"Variable '{Name}' has numbered columns already, so it cannot be repeated. Declare each by itself."
            );
        }
        int most = DesignSpace.MaxLength / Length;
        if (count < 1 || count > most)
        {
            throw new ArgumentException(
                Invariant($"Variable '{Name}' has count {count}. It must be from 1 to {most:N0}."),
                nameof(count)
            );
        }
        Variable repeated = Copy();
        repeated.Count = count;
        repeated.Length = count * Length;
        return repeated;
    }

    /// <summary>The variables that a repeat stands for; otherwise this one alone.</summary>
    internal IEnumerable<Variable> Expanded() =>
        Count is { } count ? Enumerable.Range(1, count).Select(number => Numbered(number, Length / count)) : [this];

    /// <summary>A value within some bounds, with NaN at the least.</summary>
    internal static double Clamp(double value, double min, double max)
    {
        if (value > max)
            return max;
        return value >= min ? value : min;
    }

    /// <summary>The valid value nearest to a number, for a slot that does not depend on others.</summary>
    internal double Nearest(double value)
    {
        double inside = Clamp(value, Min, Max);
        if (Grid is not null)
            return Grid.ValueAt(Grid.LevelOf(inside));
        // Adding 0 turns the -0 that rounding can give into 0.
        return IsDiscrete ? Math.Round(inside) + 0.0 : inside;
    }

    /// <summary>The value of a discrete slot at a level, counted from 0 at <see cref="Min"/>.</summary>
    internal double ValueAt(double level) => Grid?.ValueAt(level) ?? Min + level;

    /// <summary>The level of a discrete slot that is nearest to a value within the bounds.</summary>
    internal double LevelOf(double value) => Grid?.LevelOf(value) ?? Math.Round(value - Min);

    /// <summary>The value of a discrete slot that is some levels up from a valid one.</summary>
    internal double NextTo(double value, int levels) => Grid?.ValueAt(Grid.LevelOf(value) + levels) ?? value + levels;

    /// <summary>
    /// The size that rounding errors near a valid value are relative to. Sums that cancel leave some at 0.
    /// </summary>
    internal double MagnitudeAt(double value) =>
        Kind == VariableKind.Shares ? Max : Math.Max(Math.Abs(value), Step ?? 0);

    private Variable Numbered(int number, int length)
    {
        Variable one = Copy();
        one.Name = Invariant($"{Name}{number}");
        one.Count = null;
        one.Length = length;
        if (Kind == VariableKind.Shares)
            one.Values = [.. Values.Select(part => Invariant($"{part}{number}"))];
        return one;
    }

    private Variable Copy() => (Variable)MemberwiseClone();
}
