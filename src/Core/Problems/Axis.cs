using System.Globalization;

namespace MoeaKit.Core;

/// <summary>
/// How a slot's values are laid along the axis that a search moves on: by their logarithm, by their level, or as they
/// are. Equal moves along an axis are changes of like importance.
/// </summary>
internal static class Axis
{
    /// <summary>The kinds of variable that a search may see.</summary>
    public static IEnumerable<VariableKind> Kinds =>
        Enum.GetValues<VariableKind>().Except([VariableKind.Ordered, VariableKind.Shares]);

    /// <summary>Whether a search can take the variable as it is declared.</summary>
    public static bool IsPlain(Variable variable) =>
        !variable.IsLogScale && !IsByLevel(variable) && variable.Kind != VariableKind.Shares && variable.Count is null;

    /// <summary>The kind that a search sees a variable as.</summary>
    public static VariableKind KindOf(Variable variable)
    {
        if (variable.IsLogScale || variable.Kind == VariableKind.Shares)
            return VariableKind.Real;
        return IsByLevel(variable) ? VariableKind.Integer : variable.Kind;
    }

    /// <summary>The plain variables that stand for one that is not repeated, slot for slot.</summary>
    public static IEnumerable<Variable> VariablesFor(Variable variable)
    {
        if (variable.IsLogScale)
            return [Variable.Real(variable.Name, LowestLog(variable), HighestLog(variable))];
        if (IsByLevel(variable))
            return [Variable.Integer(variable.Name, 0, (long)variable.Levels - 1)];
        if (variable.Kind != VariableKind.Shares)
            return [variable];
        return variable.Values.Select(part => Variable.Real(part, 0, variable.Max));
    }

    /// <summary>Where a valid value lies on the axis.</summary>
    public static double PositionOf(Variable variable, double value)
    {
        if (variable.IsLogScale)
            return Math.Log(value);
        return IsByLevel(variable) ? variable.LevelOf(value) : value;
    }

    /// <summary>The value at a position within the axis. It may still need repair.</summary>
    public static double ValueAt(Variable variable, double position)
    {
        if (variable.IsLogScale)
            return Exp(variable, position);
        return IsByLevel(variable) ? variable.ValueAt(position) : position;
    }

    private static bool IsByLevel(Variable variable) =>
        variable.Grid is not null || variable is { Kind: VariableKind.Choice, IsUnordered: false };

    private static double LowestLog(Variable variable) =>
        Math.Log(variable.Min - Math.Min(Margin(variable), variable.Min / 2));

    private static double HighestLog(Variable variable) => Math.Log(variable.Max + Margin(variable));

    /// <summary>Gives each bound of a discrete variable an interval on both sides to be rounded from.</summary>
    private static double Margin(Variable variable) =>
        variable.IsDiscrete && !variable.IsFixed ? (variable.Step ?? 1) / 2 : 0;

    /// <summary>
    /// Rounds to twelve digits, so that a value which a child inherits comes back from its logarithm unchanged, and a
    /// copy of a design is seen to be one.
    /// </summary>
    private static double Exp(Variable variable, double position)
    {
        if (position <= Math.Log(variable.Min))
            return variable.Min;
        if (position >= Math.Log(variable.Max))
            return variable.Max;
        string rounded = Math.Exp(position).ToString("E11", CultureInfo.InvariantCulture);
        return double.Parse(rounded, CultureInfo.InvariantCulture);
    }
}
