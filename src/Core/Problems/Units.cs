namespace MoeaKit.Core;

/// <summary>A unit is a label for people. Nothing is converted.</summary>
internal static class Units
{
    /// <summary>The unit without its outer spaces, or null for a blank one.</summary>
    /// <exception cref="ArgumentException">It is not one line of text.</exception>
    public static string? Checked(string? unit, string owner)
    {
        if (string.IsNullOrWhiteSpace(unit))
            return null;
        string trimmed = unit.Trim();
        if (!trimmed.Any(char.IsControl))
            return trimmed;
        throw new ArgumentException($"The unit of '{owner}' must be one line of visible text.", nameof(unit));
    }
}
