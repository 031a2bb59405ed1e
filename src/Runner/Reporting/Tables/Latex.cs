using System.Text;
using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Reporting;

/// <summary>Documents that need only LaTeX's base packages, and plain text within them.</summary>
internal static partial class Latex
{
    private const string AccentedLetters = "ĄąĆćČčĎďĘęĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static readonly string[] GreekNames = (
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi "
        + "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
    ).Split(' ');

    public static void BeginDocument(TextWriter writer, string title, string package)
    {
        writer.WriteLine(
            $$"""
            \documentclass{article}
            \usepackage[T1]{fontenc}
            \usepackage[utf8]{inputenc}
            \usepackage{{{package}}}
            \addtolength{\textwidth}{4cm}
            \addtolength{\oddsidemargin}{-2cm}
            \setlength{\parindent}{0pt}
            \begin{document}
            \section*{{{Escape(title)}}}
            \small
            """
        );
    }

    public static void EndDocument(TextWriter writer) => writer.WriteLine("\n\\end{document}");

    /// <summary>Two hyphens would be set as a dash, and two commas as a quotation mark.</summary>
    public static string Escape(string text) =>
        Doubled().Replace(string.Concat(text.EnumerateRunes().Select(Escape)), "$1{}");

    [GeneratedRegex(@"([-,])(?=\1)")]
    private static partial Regex Doubled();

    private static string Escape(Rune rune) =>
        rune.Value switch
        {
            '\\' => @"\textbackslash{}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{rune}",
            // After a row's end these would be read as its options.
            '[' or ']' or '*' => $"{{{rune}}}",
            // These join with a neighbour into other signs.
            '<' or '>' or '`' or '\'' => $"{{}}{rune}{{}}",
            < ' ' => " ",
            < 0x7F => rune.ToString(),
            '–' or '—' or '°' or '±' or 'µ' or '²' or '³' or '€' or (>= 0xC0 and <= 0xFF) => rune.ToString(),
            _ when GreekLetters.IndexOf(rune.ToString(), StringComparison.Ordinal) is >= 0 and int letter =>
                $"$\\{GreekNames[letter]}$",
            _ when AccentedLetters.Contains(rune.ToString(), StringComparison.Ordinal) => rune.ToString(),
            // pdfLaTeX stops at a character that its fonts lack.
            _ => Invariant($"{{[}}U+{rune.Value:X4}{{]}}"),
        };
}
