using System.Text.Json;

namespace MoeaKit.Core;

/// <summary>Matches names as people type them, and suggests the nearest when none matches.</summary>
internal static class Spelling
{
    private static readonly (string British, string Usual)[] BritishSpellings =
    [
        ("imise", "imize"),
        ("alise", "alize"),
        ("arising", "arizing"),
        ("neighbour", "neighbor"),
    ];

    /// <summary>A C# name as an experiment file writes it: MonteCarlo is monte-carlo.</summary>
    public static string Kebab(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    /// <summary>
    /// What is left of a name without its case and punctuation, so that NSGA-II is nsga2, IGD+ is igd-plus and
    /// hypervolume is hv.
    /// </summary>
    public static string Fold(string name)
    {
        string folded = string.Concat(name.Replace("+", "plus", StringComparison.Ordinal).Where(char.IsLetterOrDigit))
            .ToLowerInvariant();
        if (folded == "hypervolume")
            return "hv";
        if (folded.EndsWith("iii", StringComparison.Ordinal))
            return folded[..^3] + "3";
        if (folded.EndsWith("ii", StringComparison.Ordinal))
            return folded[..^2] + "2";
        return BritishSpellings.Aggregate(folded, (text, spelling) =>
            text.Replace(spelling.British, spelling.Usual, StringComparison.Ordinal)
        );
    }

    public static bool Same(string a, string b) => Fold(a) == Fold(b);

    /// <summary>A piece of the user's text in quotes, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length <= 60 ? $"'{text}'" : $"'{text[..57]}...'";

    /// <summary>
    /// "unknown KIND 'x'.", then the nearest spelling if one is near, then the hint or else all the names.
    /// </summary>
    public static string Unknown(string kind, string name, IEnumerable<string> known, string? hint = null)
    {
        string[] names = [.. known];
        string folded = Fold(name);
        string[] longer =
            folded.Length < 3
                ? []
                : Array.FindAll(names, candidate => Fold(candidate).StartsWith(folded, StringComparison.Ordinal));
        string? nearest =
            longer is [var only] ? only
            : folded.Length > 100 ? null
            : names.MinBy(candidate => Distance(folded, Fold(candidate)));
        bool isNear =
            nearest is not null
            && (
                longer.Length == 1
                || Distance(folded, Fold(nearest)) <= Math.Max(2, Math.Max(folded.Length, nearest.Length) / 2)
            );
        hint ??= names.Length == 0 ? "There is none to give here." : $"The choices are: {string.Join(", ", names)}.";
        return $"unknown {kind} {Quote(name)}. {(isNear ? $"Did you mean '{nearest}'? " : "")}{hint}";
    }

    /// <summary>Edits needed, where swapping two neighbours counts as one.</summary>
    private static int Distance(string a, string b)
    {
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
