using System.Globalization;
using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// What follows the colon in <c>{{r:.3e}}</c>: a format of C's <c>printf</c> or of Python's <c>format</c>.
/// </summary>
internal sealed partial class ValueFormat
{
    private const int UsualPrecision = 6;

    private readonly string flags;
    private readonly int width;
    private readonly int? precision;
    private readonly char? type;
    private readonly char? align;
    private readonly char? fill;
    private readonly bool isC;

    private ValueFormat(GroupCollection parts)
    {
        isC = parts["percent"].Success;
        flags = parts["flags"].Value;
        fill = LetterOf(parts["fill"]);
        align = flags.Contains('-') ? '<' : LetterOf(parts["align"]);
        width = NumberOf(parts["width"]) ?? 0;
        precision = NumberOf(parts["precision"]);
        type = LetterOf(parts["type"]);

        static char? LetterOf(Group part) => part.Success ? part.Value[0] : null;

        static int? NumberOf(Group part) =>
            part.Success ? int.Parse("0" + part.Value, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>Whether it suits numbers alone.</summary>
    public bool NeedsNumber => type is not (null or 's');

    /// <summary>Null if the text is no format. An empty one leaves values as they are.</summary>
    public static ValueFormat? Parse(string text) =>
        Grammar().Match(text) is { Success: true } match ? new(match.Groups) : null;

    public string OfName(string name)
    {
        string cut = name[..Math.Min(name.Length, precision ?? name.Length)];
        return Padded(cut, align ?? (isC ? '>' : '<'), fill ?? ' ');
    }

    /// <param name="value">A finite number.</param>
    /// <param name="plain">Its text where the format gives no more than a width or a sign.</param>
    public string OfNumber(double value, string plain)
    {
        double size = Math.Abs(value);
        string digits = char.ToLowerInvariant(type ?? (precision is null ? 's' : 'g')) switch
        {
            'd' or 'i' => Fixed(size, 0).PadLeft(precision ?? 0, '0'),
            'f' => Fixed(size, precision ?? UsualPrecision),
            'e' => Scientific(size, precision ?? UsualPrecision),
            'g' => General(size, Math.Max(precision ?? UsualPrecision, 1)),
            _ => WithoutLateExponent(plain.TrimStart('-')),
        };
        if (type is 'E' or 'G')
            digits = digits.ToUpperInvariant();

        string sign = SignOf(value);
        if (flags.Contains('0') && align is null)
            return sign + digits.PadLeft(Math.Max(width - sign.Length, 0), '0');
        return Padded(sign + digits, align ?? '>', fill ?? ' ');
    }

    /// <summary>
    /// A Fortran program may read only a field's first 20 characters, as CalculiX does, and would then lose the
    /// exponent of a long, small number. Written out with zeros, it loses only its last digits.
    /// </summary>
    private static string WithoutLateExponent(string digits)
    {
        const int UsualField = 20;
        const int MostZeros = 12;
        if (digits.Length < UsualField || digits.Split("E-") is not [var mantissa, var exponent])
            return digits;
        int zeros = int.Parse(exponent, CultureInfo.InvariantCulture) - 1;
        if (zeros > MostZeros)
            return digits;
        return "0." + new string('0', zeros) + mantissa.Replace(".", "", StringComparison.Ordinal);
    }

    private string SignOf(double value)
    {
        if (value < 0)
            return "-";
        if (flags.Contains('+'))
            return "+";
        return flags.Contains(' ') ? " " : "";
    }

    private string Fixed(double size, int decimals) =>
        WithPoint(size.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture));

    private string Scientific(double size, int decimals)
    {
        (string mantissa, int exponent) = Split(size, decimals);
        return WithPoint(mantissa) + Exponent(exponent);
    }

    /// <summary>So many significant digits, with an exponent only for a number that is very large or small.</summary>
    private string General(double size, int digits)
    {
        (string mantissa, int exponent) = Split(size, digits - 1);
        if (exponent < -4 || exponent >= digits)
            return WithoutZeros(mantissa) + Exponent(exponent);
        return WithoutZeros(Fixed(size, digits - 1 - exponent));
    }

    private static (string Mantissa, int Exponent) Split(double size, int decimals)
    {
        string[] parts = size.ToString(Invariant($"E{decimals}"), CultureInfo.InvariantCulture).Split('E');
        return (parts[0], int.Parse(parts[1], CultureInfo.InvariantCulture));
    }

    private static string Exponent(int exponent) => Invariant($"e{exponent:+00;-00}");

    private string WithPoint(string digits) => flags.Contains('#') && !digits.Contains('.') ? digits + "." : digits;

    private string WithoutZeros(string digits) =>
        flags.Contains('#') || !digits.Contains('.') ? WithPoint(digits) : digits.TrimEnd('0').TrimEnd('.');

    private string Padded(string text, char side, char padding) =>
        side switch
        {
            '<' => text.PadRight(width, padding),
            '>' => text.PadLeft(width, padding),
            _ => text.PadLeft((width + text.Length) / 2, padding).PadRight(width, padding),
        };

    [GeneratedRegex(
        """
            ^ (?<percent>%)? (?:(?<fill>.)?(?<align>[<>^]))? (?<flags>[-+\ \#0]*) (?<width>[0-9]{1,3})?
            (?:\.(?<precision>[0-9]{0,2}))? l{0,2} (?<type>[dieEfFgGs])? $
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Grammar();
}
