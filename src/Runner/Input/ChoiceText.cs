using System.Text;
using MoeaKit.Core;

namespace MoeaKit.Runner.Input;

/// <summary>Finds the value of a choice in a cell, as a person or a spreadsheet may have respelled it.</summary>
internal static class ChoiceText
{
    /// <summary>From the strictest way of comparing a cell with a value to the loosest.</summary>
    private static readonly Func<string, string>[] Spellings =
        [Spaced, text => Spaced(text).ToUpperInvariant(), Numeric];

    /// <summary>The value's position in the list.</summary>
    public static int Parse(Variable choice, string cell, Place place)
    {
        if (choice.Values.IndexOf(cell) is >= 0 and int exact) return exact;
        foreach (Func<string, string> spell in Spellings)
        {
            string spelled = spell(cell);
            string[] matches = [.. choice.Values.Where(value => spell(value) == spelled)];
            if (matches is [var only]) return choice.Values.IndexOf(only);
            if (matches.Length == 0) continue;
            string options = string.Join(" or ", matches.Select(value => InputException.Quote(value)));
            throw place.Error(
                $"'{choice.Name}' is {InputException.Quote(cell)}, which could be {options}. Write one of those.");
        }
        throw place.Error(Spelling.Unknown($"value of '{choice.Name}'", cell, choice.Values));
    }

    /// <summary>With one plain space for any run of spaces or underscores, and accents in one form.</summary>
    private static string Spaced(string text)
    {
        string[] words = text.Replace('_', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        // Runes replace half of a surrogate pair, which cannot be normalised.
        return string.Concat(string.Join(' ', words).EnumerateRunes()).Normalize(NormalizationForm.FormC);
    }

    /// <summary>A spreadsheet saves a value such as 1.50 as 1.5.</summary>
    private static string Numeric(string text) =>
        Numbers.TryParse(text, out double number) ? Numbers.Format(number) : text;
}
