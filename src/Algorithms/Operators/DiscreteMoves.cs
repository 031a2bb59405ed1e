using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Changes to one free integer, binary or choice variable. Each gives another value than it was given, and favours
/// none.
/// </summary>
internal static class DiscreteMoves
{
    /// <summary>Any other value, drawn evenly: for a binary variable, a flip.</summary>
    public static double Redraw(double value, Variable variable, Random random)
    {
        long other = random.NextInt64((long)variable.Min, (long)variable.Max);
        return other < value ? other : other + 1;
    }

    /// <summary>
    /// A step of at least 1, polynomially distributed, that bounces off a wall half a unit outside each bound. Going
    /// from a to b is as likely as from b to a, so values neither gather at the bounds nor shun them.
    /// </summary>
    public static double Step(double value, Variable variable, double index, Random random)
    {
        long from = (long)value;
        long min = (long)variable.Min;
        long max = (long)variable.Max;
        double share = 1 - Math.Pow(random.NextDouble(), 1 / (index + 1));
        long step = Math.Min(1 + (long)(share * (max - min)), max - min);
        long to = random.NextDouble() < 0.5 ? from - step : from + step;
        if (to < min)
            to = 2 * min - 1 - to;
        else if (to > max)
            to = 2 * max + 1 - to;
        // A bounce can land where it began. The mirror image is the one other place that keeps the symmetry.
        return to != from ? to : min + max - from;
    }

    /// <summary>
    /// Brings a value within the bounds. An integer is rounded up or down at random, so that it moves as far as a real
    /// would on average.
    /// </summary>
    public static double Settle(double value, Variable variable, Random random)
    {
        if (variable.Kind == VariableKind.Integer)
            value = Math.Floor(value) + (random.NextDouble() < value - Math.Floor(value) ? 1 : 0);
        return Math.Clamp(value, variable.Min, variable.Max);
    }
}
