using System.Text.RegularExpressions;
using MoeaKit.Core;

namespace MoeaKit.Runner.Files;

/// <summary>Finds the value of a choice in a cell, as a person or a spreadsheet may have respelled it.</summary>
internal static partial class ChoiceText
{
    /// <summary>From the strictest way of comparing a cell with a value to the loosest.</summary>
    private static readonly Func<string, string, bool>[] Comparisons =
    [
        (cell, value) => Spaced(cell) == Spaced(value),
        (cell, value) => Spaced(cell).Equals(Spaced(value), StringComparison.OrdinalIgnoreCase),
        AreSameNumber,
        (cell, value) => MayBeComposed(cell, value) || MayBeComposed(value, cell),
    ];

    /// <summary>The value's position in the list.</summary>
    public static int Parse(Variable choice, string cell, Place place)
    {
        if (choice.Values.IndexOf(cell) is >= 0 and int exact)
            return exact;
        foreach (Func<string, string, bool> areAlike in Comparisons)
        {
            string[] matches = [.. choice.Values.Where(value => areAlike(cell, value))];
            if (matches is [var only])
                return choice.Values.IndexOf(only);
            if (matches.Length == 0)
                continue;
            string options = string.Join(" or ", matches.Select(value => InputException.Quote(value)));
            throw place.Error(
                $"'{choice.Name}' is {InputException.Quote(cell)}, which could be {options}. Write one of those."
            );
        }
        throw place.Error(Spelling.Unknown($"value of '{choice.Name}'", cell, choice.Values));
    }

    /// <summary>With one plain space for any run of spaces or underscores.</summary>
    private static string Spaced(string text) =>
        string.Join(' ', text.Replace('_', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>A spreadsheet saves a value such as 1.50 as 1.5.</summary>
    private static bool AreSameNumber(string cell, string value) =>
        Numbers.TryParse(cell, out double first) && Numbers.TryParse(value, out double second) && first == second;

    /// <summary>
    /// Whether two texts differ only where one has a letter and then its accent, as macOS may write it, and the other
    /// has a single character. The command runs without the Unicode tables that would tell which character that is.
    /// </summary>
    private static bool MayBeComposed(string decomposed, string composed)
    {
        string[] between = AccentedLetter().Split(Spaced(decomposed));
        if (between.Length == 1)
            return false;
        string pattern = string.Join(@"[\p{L}-[A-Za-z]]", between.Select(Regex.Escape));
        return Regex.IsMatch(Spaced(composed), $"^{pattern}$", RegexOptions.IgnoreCase);
    }

    [GeneratedRegex(@"\p{L}\p{Mn}+")]
    private static partial Regex AccentedLetter();
}
