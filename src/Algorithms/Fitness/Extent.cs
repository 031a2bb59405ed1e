using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// The values that an objective spans. It works in halves, so that no range of finite values overflows.
/// </summary>
internal readonly record struct Extent(double Min, double Max)
{
    public double HalfRange { get; } = Max / 2 - Min / 2;

    public bool IsPoint => !(HalfRange > 0);

    /// <summary>Where a value lies, from 0 at the least to 1 at the greatest; 0 where they are the same.</summary>
    public double Share(double value) => IsPoint ? 0 : (value / 2 - Min / 2) / HalfRange;

    /// <summary>The extent of one minimised objective over some solutions, none of them failed.</summary>
    public static Extent Of(ReadOnlySpan<Solution> solutions, int objective)
    {
        double min = double.PositiveInfinity;
        double max = double.NegativeInfinity;
        foreach (Solution solution in solutions)
        {
            double value = solution.Minimized[objective];
            if (value < min)
                min = value;
            if (value > max)
                max = value;
        }
        return new Extent(min, max);
    }
}
