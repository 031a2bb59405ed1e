namespace MoeaKit.Runner.Files;

/// <summary>What a name or a label must be, to stand in a table and name a folder.</summary>
internal static class VisibleText
{
    public static string Checked(string text, Place place) =>
        string.IsNullOrWhiteSpace(text) || text.Any(char.IsControl)
            ? throw place.Error(
                $"{InputException.Quote(text)} is blank or holds a control character. Use one line of visible text."
            )
            : text;
}
