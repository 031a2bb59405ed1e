using System.Text;
using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Undoes what word processors, web pages and editors do to YAML. Lines must end in \n, and each keeps its number.
/// </summary>
internal static partial class Typography
{
    /// <summary>
    /// Outside straight quotes, block scalars and comments, makes spaces, dashes that start an item and curly quotes
    /// around a value plain.
    /// </summary>
    public static string Plain(string text)
    {
        int brackets = 0;
        return Ascii.IsValid(text)
            ? text
            : Piece()
                .Replace(text, match =>
                {
                    bool Has(string group) => match.Groups[group].Success;

                    // Outside brackets, a comma or a bracket within a value is only text.
                    bool startsValue = Has("start") || brackets > 0;
                    if (Has("open") && startsValue)
                        brackets++;
                    if (Has("close") && brackets > 0)
                        brackets--;
                    if (Has("curly") && startsValue)
                        return $"'{match.Groups["curly"].Value.Replace("'", "''", StringComparison.Ordinal)}'";
                    return Has("space") ? " "
                        : Has("dash") ? "-"
                        : Has("unseen") ? ""
                        : match.Value;
                });
    }

    /// <summary>Takes off the Markdown fence that was copied along with an example.</summary>
    public static string Unfenced(string text) =>
        text.AsSpan().TrimStart().StartsWith("```") ? Fence().Replace(text, "") : text;

    public static bool HasTabs(string text) => TabbedIndent().IsMatch(text);

    public static string WithoutTabs(string text, int width) =>
        TabbedIndent()
            .Replace(text, match =>
            {
                var plain = new StringBuilder();
                foreach (char character in match.ValueSpan)
                    plain.Append(
                        character == '\t' ? ' ' : character,
                        character == '\t' ? width - plain.Length % width : 1
                    );
                return plain.ToString();
            });

    // What stands before a key or a value outside brackets: the line's start, a colon, an item's dash or an anchor.
    private const string Start = @"(?<=(?:^|(?::|(?:^|\s)[\-\u2013]|&[\w\-]{1,64})[\p{Zs}\t])[\p{Zs}\t]{0,64})";

    // Each choice looks at its first character before it looks behind. The bounds keep unclosed quotes from costing
    // quadratic time.
    [GeneratedRegex(
        $$"""
            (?=["']) (?: (?<=^|[\s\[{,:]) (?: "(?>(?:[^"\\\n]|\\.){0,2000})" | '(?>(?:[^'\n]|''){0,2000})' )
                       | {{Start}} (?: "(?>(?:[^"\\]|\\[\s\S]){0,2000})" | '(?>(?:[^']|''){0,2000})' ) )
            | (?=[|>]) {{Start}} .[+\-1-9]{0,2} (?>(?:[\ \t]+(?:\#.*)?)?) (?>(?:\n[\ \t]*(?=\n))*)
                \n(?<indent>(?>[\ \t]+)).* (?>(?:\n(?:\k<indent>.*|[\ \t]*$))*)
            | (?<=^|\s) \#.*
            | (?=[\[{]) (?<start>{{Start}})? (?<open>.) | (?<close>[\]}])
            | (?=[\u2018\u201A\u201C-\u201E]) (?: (?<start>{{Start}}) | (?<=[\[{,:][\p{Zs}\t]{0,64}) )
                (?: [\u201C\u201D\u201E](?<curly>(?>[^\u201C\u201D\u201E\n]{0,2000}))[\u201C\u201D]
                  | [\u2018\u201A](?<curly>[^\u2018\u201A\n]{0,2000}?)[\u2018\u2019](?!\w) )
            | (?<space>[\p{Zs}-[\x20]])
            | (?<dash>\u2013(?<=^[\p{Zs}\t]{0,64}.)(?=\s) | \u2212(?=[0-9.]))
            | (?<unseen>[\u200B\uFEFF])
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline
    )]
    private static partial Regex Piece();

    [GeneratedRegex(@"^```\w*", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"(?<=^|\n)(?>[ -]*)\t(?:[ \t]|-(?=\s))*")]
    private static partial Regex TabbedIndent();
}
