using System.Globalization;
using MoeaKit.Core;

namespace MoeaKit.Runner.Commands;

/// <summary>Rounds numbers to the digits that a person can set or needs to read.</summary>
internal static class Rounding
{
    /// <summary>Two digits of a range give it from 100 to 1,000 settings.</summary>
    public const int UsualDigits = 2;

    /// <summary>A valid design, with each continuous slot kept to some digits of its range.</summary>
    public static double[] Design(DesignSpace space, IReadOnlyList<double> design, int digits)
    {
        double[] rounded = [.. design];
        for (int i = 0; i < rounded.Length; i += space.Slots[i].Length)
        {
            Variable slot = space.Slots[i];
            if (slot.Kind == VariableKind.Shares)
                RoundShares(rounded.AsSpan(i, slot.Length), slot.Max, digits);
            else if (!slot.IsDiscrete && !slot.IsFixed)
                rounded[i] = Real(slot, rounded[i], digits);
        }
        return rounded;
    }

    /// <summary>The place of the last digit to keep: 0 for ones, -1 for tenths.</summary>
    public static int LastPlace(double size, int digits) => (int)Math.Floor(Math.Log10(size) + 1e-9) - digits;

    /// <summary>The nearest multiple of a power of ten, as the double that its decimal digits are read as.</summary>
    public static double ToPlace(double value, int place)
    {
        double units = Math.Round(value / Math.Pow(10, place));
        if (!double.IsFinite(units))
            return value;
        return double.Parse(Invariant($"{units:F0}E{place}"), CultureInfo.InvariantCulture) + 0.0;
    }

    private static double Real(Variable slot, double value, int digits)
    {
        if (value == slot.Min || value == slot.Max)
            return value;
        double range = slot.Max - slot.Min;
        double size = slot.IsLogScale ? Math.Min(value, range) : range;
        return Math.Clamp(ToPlace(value, LastPlace(size, digits)), slot.Min, slot.Max);
    }

    /// <summary>Rounds the running sums, so that no part is negative and the total stays.</summary>
    private static void RoundShares(Span<double> parts, double total, int digits)
    {
        const int ExactDigits = 13;
        double sum = 0;
        double roundedSum = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            sum += parts[i];
            bool isWhole = !parts[(i + 1)..].ContainsAnyExcept(0.0);
            double next = isWhole ? total : Math.Min(ToPlace(sum, LastPlace(total, digits)), total);
            parts[i] = ToPlace(next - roundedSum, LastPlace(total, ExactDigits));
            roundedSum = next;
        }
    }
}
