using MoeaKit.Core;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Reads a design's slots from the text that <see cref="Variable.Format"/> gives them, or that people type.
/// </summary>
internal static class DesignText
{
    /// <summary>
    /// How far a number may be from a step or a listed value, relatively. Single precision stays within it.
    /// </summary>
    private const double Rounding = 2e-7;

    /// <summary>The most that rounded shares may miss their total by, as a share of it.</summary>
    private const double MostRoundingOfShares = 0.021;

    /// <summary>A slot's value as one word of a simulator's line.</summary>
    public static string Word(Variable slot, double value) =>
        slot.Kind == VariableKind.Choice ? Word(slot.Format(value)) : slot.Format(value);

    /// <summary>A choice with an underscore for each space, so that a program can split its line at spaces.</summary>
    public static string Word(string choice) => string.Concat(choice.Select(c => char.IsWhiteSpace(c) ? '_' : c));

    /// <summary>Reads a design, and refuses one that is not valid for the problem, rounding aside.</summary>
    public static double[] Parse(DesignSpace space, IReadOnlyList<string> cells, Place place)
    {
        if (cells.Count != space.Length)
            throw place.Error(
                $"there are {Numbers.Count(cells.Count, "value")}, "
                    + $"but the problem has {Numbers.Count(space.Length, "variable")}. Give one value for each."
            );

        double[] written = AsWritten(space, cells, place);
        double[] design = [.. written];
        space.Repair(design);
        for (int i = 0; i < design.Length; i++)
        {
            Variable slot = space.Slots[i];
            if (IsAllowed(slot, written[i], design[i]))
                continue;
            throw place.Error(
                slot.Kind == VariableKind.Permutation
                    ? $"'{slot.Name}' must hold each whole number {RangeOf(slot)} once."
                    : $"'{space.Names[i]}' is {cells[i]}, but must be {Allowed(slot, design[i])}."
            );
        }
        for (int i = 0; i < design.Length; i += space.Slots[i].Length)
        {
            Variable variable = space.Slots[i];
            if (variable.Kind == VariableKind.Shares)
                CheckTotal(variable, written[i..(i + variable.Length)], place);
        }
        return design;
    }

    /// <summary>The value in each slot's cell, be it valid for the problem or not.</summary>
    public static double[] AsWritten(DesignSpace space, IReadOnlyList<string> cells, Place place) =>
        [.. cells.Select((cell, i) => Parse(space.Slots[i], space.Names[i], cell, place))];

    private static double Parse(Variable slot, string name, string cell, Place place)
    {
        if (slot.Kind == VariableKind.Choice)
            return ChoiceText.Parse(slot, cell, place);
        if (Numbers.TryParse(cell, out double value))
            return value;
        if (slot.Kind == VariableKind.Binary && bool.TryParse(cell, out bool isSet))
            return isSet ? 1 : 0;
        throw place.Error($"'{name}' is {InputException.Quote(cell)}, which is not a number. Write it like 0.25.");
    }

    private static bool IsAllowed(Variable slot, double written, double nearest)
    {
        double slack = Rounding * slot.MagnitudeAt(nearest);
        if (slot.Kind == VariableKind.Shares)
            return double.IsFinite(written) && written >= -slack;
        if (slot.Step is { } step)
            slack = Math.Min(slack, step / 10);
        bool mayBeRounded = slot.Grid is not null || (slot.IsLogScale && !slot.IsDiscrete);
        return Math.Abs(written - nearest) <= (mayBeRounded ? slack : 0);
    }

    private static string Allowed(Variable slot, double nearest) =>
        slot switch
        {
            { Kind: VariableKind.Ordered } => $"one of {Numbers.Join(slot.Numbers, ", ")}",
            { Step: { } step } => Invariant($"{RangeOf(slot)} in steps of {step}. The nearest is {nearest}"),
            { IsDiscrete: true } => $"a whole number {RangeOf(slot)}",
            _ => RangeOf(slot),
        };

    private static string RangeOf(Variable slot) => Invariant($"from {slot.Min} to {slot.Max}");

    /// <summary>Lets 0.33, 0.33 and 0.33 pass, since their last digits explain what they lack.</summary>
    private static void CheckTotal(Variable shares, double[] parts, Place place)
    {
        double total = shares.Max;
        int decimals = Enumerable.Range(0, 16).FirstOrDefault(d => parts.All(part => Math.Round(part, d) == part), 15);
        double explained = parts.Length * Math.Max(0.5 * Math.Pow(10, -decimals), Rounding * total);
        if (Math.Abs(parts.Sum() - total) <= Math.Min(explained, MostRoundingOfShares * total))
            return;
        throw place.Error(
            Invariant($"the parts of '{shares.Name}' sum to {parts.Sum():G10}, but must sum to {total}. ")
                + "Mend them, or give the variable another 'total'."
        );
    }
}
