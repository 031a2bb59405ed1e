using System.Globalization;
using System.Numerics;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>
/// Evenly spaced values. They are added up in decimal and rounded once, since sums of doubles drift from the numbers
/// that people write: 1 + 17 × 0.1 is 2.7000000000000002.
/// </summary>
internal sealed class StepGrid : Grid
{
    /// <summary>
    /// The share of a step by which the last value may miss the upper bound, and still be that bound.
    /// </summary>
    private const double Slack = 1e-9;

    private readonly double min;
    private readonly double lastLevel;
    private readonly int exponent;
    private readonly BigInteger minDigits;
    private readonly BigInteger stepDigits;

    public StepGrid(double min, double max, double step)
    {
        this.min = min + 0.0;
        Step = step;
        (BigInteger Digits, int Exponent) first = InDecimal(min);
        (BigInteger Digits, int Exponent) stride = InDecimal(step);
        exponent = Math.Min(first.Exponent, stride.Exponent);
        minDigits = first.Digits * BigInteger.Pow(10, first.Exponent - exponent);
        stepDigits = stride.Digits * BigInteger.Pow(10, stride.Exponent - exponent);

        lastLevel = LevelOf(max);
        if (Sum(lastLevel) - max > Slack * step)
            lastLevel--;
        double last = Sum(lastLevel);
        Max = lastLevel > 0 && max - last <= Slack * step ? max + 0.0 : last;
    }

    public double Step { get; }

    /// <summary>The last value, which is below the upper bound where the steps do not reach it.</summary>
    public double Max { get; }

    /// <summary>The least step whose values a double tells apart with digits to spare.</summary>
    public static double FinestStep(double min, double max) => 1e-13 * Math.Max(Math.Abs(min), Math.Abs(max));

    public override double ValueAt(double level) => level == lastLevel ? Max : Sum(level);

    public override double LevelOf(double value) => Math.Round((value - min) / Step);

    /// <summary>Fifteen digits are as many as a double keeps of any decimal, and shed the noise of 3 × 0.1.</summary>
    private static (BigInteger Digits, int Exponent) InDecimal(double value)
    {
        string[] parts = value.ToString("0.00000000000000E0", CultureInfo.InvariantCulture).Split('E');
        var digits = BigInteger.Parse(parts[0].Remove(parts[0].Length - 15, 1), CultureInfo.InvariantCulture);
        return (digits, int.Parse(parts[1], CultureInfo.InvariantCulture) - 14);
    }

    private double Sum(double level)
    {
        if (level == 0)
            return min;
        BigInteger digits = minDigits + (long)level * stepDigits;
        return double.Parse(Invariant($"{digits}E{exponent}"), CultureInfo.InvariantCulture);
    }
}
