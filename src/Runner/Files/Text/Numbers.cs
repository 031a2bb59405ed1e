using System.Globalization;

namespace MoeaKit.Runner.Files;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>The shortest text that reads back to the same double.</summary>
    public static string Format(double value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Format(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Join(IEnumerable<double> values, string separator = " ") =>
        string.Join(separator, values.Select(Format));

    /// <summary>
    /// Reads a number with a decimal point, also with Fortran's D or a typeset minus, or NaN or an infinity as C,
    /// Python, R and .NET spell them.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        || TryParseRespelled(text.Trim(), out value);

    /// <summary>A count and its noun: "1 run", "2 runs".</summary>
    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private static bool TryParseRespelled(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text.Length is 0 or > 128)
            return false;
        Span<char> plain = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
            plain[i] = text[i] switch
            {
                'D' or 'd' => 'e',
                '\u2212' => '-',
                var other => other,
            };
        ReadOnlySpan<char> unsigned = plain[0] is '+' or '-' ? plain[1..] : plain;
        if (unsigned is not "\u221E" && !unsigned.Equals("inf", StringComparison.OrdinalIgnoreCase))
            return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        value = plain[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        return true;
    }
}
