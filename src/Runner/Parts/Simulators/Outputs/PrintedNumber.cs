using System.Text.RegularExpressions;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>A number as solvers print it, with whatever follows it on the line.</summary>
internal static partial class PrintedNumber
{
    /// <summary>
    /// The number that a text starts with. Null if there is none, or if only a part could be read, as of 1,5 or 12:30.
    /// </summary>
    public static double? AtStartOf(string text)
    {
        Match match = Start().Match(text);
        if (!match.Success)
            return null;
        if (match.Groups["undefined"].Success)
            return double.NaN;
        string number = match.Groups["number"].Value;
        if (match.Groups["exponent"].Success)
            number += "e" + match.Groups["exponent"].Value;
        return Numbers.TryParse(number, out double value) ? value : null;
    }

    /// <summary>
    /// Whether a table's cell holds a number and no more, or Fortran's stars for one that is too wide.
    /// </summary>
    public static bool Fills(ReadOnlySpan<char> cell) => Numbers.TryParse(cell, out _) || cell is ['*', .., '*'];

    [GeneratedRegex(
        """
            ^[\s"']*
            (?! [-+]? [0-9]{1,3} \p{Zs} [0-9]{3} \b )                              # 1 234 may be one number or two
            (?: (?<undefined> [-+]? (?: (?:nan[qs]?|null)\b | 1\.\#[a-z] ) )       # 1.#IND and 1.#INF are Visual C++'s
              | (?<number> [-+\u2212]? inf(?:inity)?\b )
              | (?> (?<number> [-+\u2212]? [0-9]*\.[0-9]+ ) (?<exponent> [-+][0-9]{3} ) (?![0-9.])  # Fortran's, no E
                  | (?<number> [-+\u2212]? (?:[0-9]+\.?[0-9]*|\.[0-9]+) (?:[ed][-+]?[0-9]+)? ) )
                (?! [.,:/'_][0-9] | [ed][-+] | -(?!\S) ) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Start();
}
