using System.Globalization;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reporting;

/// <summary>Numbers for people to read.</summary>
internal static class Figures
{
    /// <summary>
    /// A number to so many significant digits, zeros included, with an exponent only when it is very large or small.
    /// Null for NaN.
    /// </summary>
    public static string? Rounded(double? number, int digits)
    {
        if (number is not { } value || double.IsNaN(value))
            return null;
        if (value == 0 || double.IsInfinity(value))
            return Numbers.Format(value);
        string scientific = value.ToString($"0.{new string('0', digits - 1)}e0", CultureInfo.InvariantCulture);
        int magnitude = int.Parse(scientific.AsSpan(scientific.IndexOf('e') + 1), CultureInfo.InvariantCulture);
        return magnitude is < -5 or > 8
            ? scientific
            : value.ToString(Invariant($"F{Math.Max(digits - 1 - magnitude, 0)}"), CultureInfo.InvariantCulture);
    }
}
