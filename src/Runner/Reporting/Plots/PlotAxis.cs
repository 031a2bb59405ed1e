using System.Globalization;
using MoeaKit.Core;

namespace MoeaKit.Runner.Reporting;

/// <summary>A linear or logarithmic scale. One with no title is not drawn.</summary>
internal sealed record PlotAxis(string? Title, double Min, double Max)
{
    private const double Largest = 1e150;
    private const double Margin = 0.04;

    /// <summary>Names for the values 0, 1, 2..., in place of numbers.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    public bool IsLog { get; init; }

    public static PlotAxis Hidden(double min, double max) => new(null, min, max);

    /// <summary>
    /// A scale around some values, with a margin unless it is tight. It has a width that can be drawn even where they
    /// are equal, absent or huge.
    /// </summary>
    public static PlotAxis Around(string title, IEnumerable<double> values, bool isTight = false)
    {
        double min = Largest;
        double max = -Largest;
        foreach (double value in values.Where(double.IsFinite))
        {
            double held = Math.Clamp(value, -Largest, Largest);
            (min, max) = (Math.Min(min, held), Math.Max(max, held));
        }
        if (min > max)
            return new(title, 0, 1);
        double size = Math.Max(Math.Abs(min), Math.Abs(max));
        double margin =
            size < 1 / Largest ? 1
            : max - min > 1e-9 * size ? (isTight ? 0 : Margin * (max - min))
            : Margin * size;
        return new(title, min - margin, max + margin);
    }

    /// <summary>An objective's scale: logarithmic where a linear one would heap its values at one end.</summary>
    public static PlotAxis Of(Objective objective, IEnumerable<double> values, bool isTight = false)
    {
        const double LeastRatioOfQuartiles = 50;
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        bool canBeLog = sorted is [> 1 / Largest, _, _, .., < Largest];
        if (!canBeLog || sorted[^(1 + sorted.Length / 4)] < LeastRatioOfQuartiles * sorted[sorted.Length / 4])
            return Around(TitleOf(objective), sorted, isTight);

        double margin = isTight ? 1 : Math.Pow(sorted[^1] / sorted[0], Margin);
        return new($"{TitleOf(objective)}, log scale", sorted[0] / margin, sorted[^1] * margin) { IsLog = true };
    }

    public static string TitleOf(Objective objective)
    {
        string?[] remarks = [objective.Unit, objective.IsMaximized ? "maximised" : null];
        return WithRemark(Shortened(objective.Name), string.Join(", ", remarks.OfType<string>().Select(Shortened)));
    }

    /// <summary>A name, and after it in brackets any remark, such as its unit.</summary>
    public static string WithRemark(string name, string? remark) =>
        string.IsNullOrEmpty(remark) ? name : $"{name} ({remark})";

    /// <summary>A name that leaves room for the plot. Tables and tips give it whole.</summary>
    public static string Shortened(string name) =>
        name.EnumerateRunes().Count() <= 32
            ? name
            : $"{string.Concat(name.EnumerateRunes().Take(18))}…{string.Concat(name.EnumerateRunes().TakeLast(12))}";

    public string Label(double tick)
    {
        const double LeastWithExponent = 1e6;
        if (IsLog)
            return tick.ToString(tick is >= 0.01 and < 1e4 ? "0.###" : "0.#e0", CultureInfo.InvariantCulture);
        if (tick == 0)
            return "0";

        // The whole scale decides, so that its labels are of one form.
        bool isLarge = Math.Max(Math.Abs(Min), Math.Abs(Max)) >= LeastWithExponent;
        return tick.ToString(isLarge ? "0.##########e0" : "g11", CultureInfo.InvariantCulture);
    }

    /// <summary>Where a value lies, from 0 at the least to 1 at the greatest.</summary>
    public double Fraction(double value) =>
        Math.Clamp(IsLog ? Math.Log(value / Min) / Math.Log(Max / Min) : (value - Min) / (Max - Min), 0, 1);

    /// <summary>Up to five round values within the scale.</summary>
    public IEnumerable<double> Ticks() => IsLog ? PowersOfTen() : EvenSteps();

    private IEnumerable<double> PowersOfTen()
    {
        double step = Math.Ceiling(Math.Log10(Max / Min) / 4.9);
        for (double i = Math.Ceiling(Math.Log10(Min) / step); i * step <= Math.Log10(Max); i++)
            yield return Math.Pow(10, i * step);
    }

    private IEnumerable<double> EvenSteps()
    {
        double rough = (Max - Min) / 4.9;
        double unit = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step =
            unit
            * (rough / unit) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 2.5 => 2.5,
                <= 5 => 5,
                _ => 10,
            };
        for (double i = Math.Ceiling(Min / step); i * step <= Max; i++)
            yield return i * step;
    }
}
