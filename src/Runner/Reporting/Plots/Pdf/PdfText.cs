using System.Text;
using OxyPlot;

namespace MoeaKit.Runner.Reporting;

/// <summary>Text in the fonts that every PDF reader has: Helvetica for Western letters, and Symbol for Greek.</summary>
internal static class PdfText
{
    /// <summary>The fonts, as a page's resources name them.</summary>
    public const string Fonts =
        "/Regular << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >> "
        + "/Bold << /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold /Encoding /WinAnsiEncoding >> "
        + "/Symbol << /Type /Font /Subtype /Type1 /BaseFont /Symbol >>";

    private const string Greek = "αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private const string GreekInSymbol = "abgdezhqiklmnxoprstufcywGDQLXPSFYW";
    private const char WordJoiner = '\u2060';

    private static readonly Encoding WinAnsi = CodePagesEncodingProvider.Instance.GetEncoding(
        1252,
        new EncoderReplacementFallback(""),
        DecoderFallback.ReplacementFallback
    )!;

    /// <summary>The text, with each character that the fonts lack as its code.</summary>
    public static string Printable(string text) =>
        string.Concat(
            from rune in text.EnumerateRunes()
            where rune.Value != WordJoiner
            let letter = rune.ToString()
            let isInFonts = WinAnsi.GetByteCount(letter) > 0 || Greek.Contains(letter, StringComparison.Ordinal)
            select isInFonts ? letter : Invariant($"[U+{rune.Value:X4}]")
        );

    /// <summary>A line's width. A Greek letter is taken to be as wide as the Latin one with its code.</summary>
    public static double WidthOf(string line, double size, bool isBold)
    {
        string codes = Encoding.Latin1.GetString([.. Printable(line).Select(CodeOf)]);
        StandardFonts.Helvetica.GetFont(isBold, italic: false).Measure(codes, size, out double width, out _);
        return width;
    }

    /// <summary>The operators that show a line. It is in hexadecimal, so none of it can be taken for one.</summary>
    public static string Show(string line, double size, bool isBold)
    {
        var operators = new StringBuilder();
        string? font = null;
        foreach (char letter in Printable(line))
        {
            string latin = isBold ? "Bold" : "Regular";
            string needed = Greek.Contains(letter) ? "Symbol" : latin;
            if (needed != font)
                operators.Append(Invariant($"/{needed} {size} Tf "));
            operators.Append(Invariant($"<{CodeOf(letter):X2}> Tj "));
            font = needed;
        }
        return operators.ToString();
    }

    private static byte CodeOf(char letter) =>
        Greek.IndexOf(letter) is >= 0 and int index ? (byte)GreekInSymbol[index] : WinAnsi.GetBytes([letter])[0];
}
