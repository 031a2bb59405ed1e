using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>The part of a design that operators may change. Equal bounds fix the rest.</summary>
internal static class FreeVariables
{
    /// <summary>Whether the difference between two values of a kind is a distance to move by.</summary>
    public static bool IsNumeric(this VariableKind kind) =>
        kind is VariableKind.Real or VariableKind.Integer or VariableKind.Ordered or VariableKind.Shares;

    /// <summary>The slots that can take more than one value.</summary>
    public static int[] FreeSlots(this DesignSpace space) =>
        [.. Enumerable.Range(0, space.Length).Where(i => space.Min[i] < space.Max[i])];
}
