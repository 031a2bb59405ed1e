using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// An objective, constraint or output in the units that surrogates use: negated if it is maximised, and scaled by a
/// power of two to about 1, so that nothing overflows and its own units change no choice.
/// </summary>
internal sealed class Quantity
{
    // Beside a value of 1, this is as good as zero, and a warp that resolved it would overflow.
    private const double Negligible = 1e-100;

    private readonly int sign;
    private readonly int exponent;

    /// <param name="measured">Its value for each design; NaN where there is none.</param>
    /// <param name="limits">Its feasible values.</param>
    /// <param name="isMaximized">Whether larger is better.</param>
    public Quantity(double[] measured, Limits limits, bool isMaximized)
    {
        sign = isMaximized ? -1 : 1;
        double largest = measured.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        exponent = largest == 0 ? 0 : Math.ILogB(largest);
        Values = [.. measured.Select(Usable)];
        double[] ends = [Scaled(limits.Min), Scaled(limits.Max)];
        Limits = new Limits(ends.Min(), ends.Max());
    }

    /// <summary>For each design; NaN where it was not measured.</summary>
    public double[] Values { get; }

    public Limits Limits { get; }

    public bool IsLimited => Limits != Limits.None;

    public double Scaled(double plain) => sign * Math.ScaleB(plain, -exponent);

    public double Plain(double scaled) =>
        Math.Clamp(sign * Math.ScaleB(scaled, exponent), double.MinValue, double.MaxValue) + 0.0;

    private double Usable(double plain)
    {
        if (!double.IsFinite(plain))
            return double.NaN;
        return Math.Abs(Scaled(plain)) < Negligible ? 0 : Scaled(plain);
    }
}
