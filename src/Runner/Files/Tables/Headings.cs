using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Knows a name in the heading that a person gave its column, such as "Bake time (min)" for bake_time.
/// </summary>
internal static partial class Headings
{
    /// <summary>From the strictest way of comparing a heading with a name to the loosest.</summary>
    public static IReadOnlyList<Func<string, string>> Spellings { get; } =
    [
        name => name,
        Capitals,
        name => UnitSuffix.RemoveFrom(Capitals(name)),
        name => Punctuation().Replace(UnitSuffix.RemoveFrom(Capitals(name)), ""),
    ];

    /// <summary>The position of the first of the rows with the most of the names, and how many it has.</summary>
    public static (int Row, int Count) RowWithMost(IEnumerable<string> names, IEnumerable<IEnumerable<string>> rows)
    {
        HashSet<string> wanted = [.. names.Select(Spellings[^1]).Where(name => name.Length > 0)];
        return rows.Select((row, i) => (Row: i, Count: row.Select(Spellings[^1]).Distinct().Count(wanted.Contains)))
            .DefaultIfEmpty()
            .MaxBy(each => each.Count);
    }

    private static string Capitals(string name) => name.ToUpperInvariant();

    [GeneratedRegex(@"[\s_.-]")]
    private static partial Regex Punctuation();
}
