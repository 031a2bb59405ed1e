using MoeaKit.Core;

namespace MoeaKit.Runner.Files;

/// <summary>The row of units that people put right under the header of a table of designs.</summary>
internal static class UnitsRow
{
    /// <summary>Whether the current row is one: it has no number and no choice, where a design would.</summary>
    public static bool IsAt(Table table, IEnumerable<int> columns, DesignSpace space)
    {
        bool needsNumber = space.Slots.Any(slot => slot.Kind is not (VariableKind.Choice or VariableKind.Binary));
        return needsNumber && !columns.Any(column => HoldsNumber(table, column) || HoldsChoice(table, column, space));
    }

    private static bool HoldsNumber(Table table, int column) =>
        table.Text(column) is [>= '0' and <= '9', ..] || NumberStyle.IsNumber(table[column]);

    private static bool HoldsChoice(Table table, int column, DesignSpace space) =>
        space.Slots.Any(slot => slot.Values.Contains(table.Text(column)));
}
