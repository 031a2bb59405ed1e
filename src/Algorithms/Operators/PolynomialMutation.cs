using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Polynomial mutation, bounded: K. Deb and M. Goyal, "A Combined Genetic Adaptive Search (GeneAS) for Engineering
/// Design". Its time is proportional to the number of variables changed.
/// </summary>
public sealed class PolynomialMutation : Mutation
{
    /// <summary>The chance that each variable is changed; by default 1 over the number of free variables.</summary>
    [Setting(
        "The chance that each variable is changed. By default 1 over the number of free variables.",
        Min = 0,
        Max = 1
    )]
    public double? Probability { get; init; }

    /// <summary>The distribution index: the larger, the smaller the changes.</summary>
    [Setting("The distribution index: the larger, the smaller the changes.", Min = 0)]
    public double Index { get; init; } = 20;

    /// <inheritdoc/>
    public override void Mutate(Span<double> design, DesignSpace space, Random random)
    {
        double logOfMiss = Math.Log(1 - (Probability ?? 1.0 / space.Length));
        if (logOfMiss == 0)
            return;

        // The gaps between changed variables are geometric, so one draw finds the next.
        double Gap() => Math.Floor(Math.Log(1 - random.NextDouble()) / logOfMiss);
        for (double next = Gap(); next < design.Length; next += 1 + Gap())
        {
            int i = (int)next;
            design[i] = Shift(design[i], space.Min[i], space.Max[i], random.NextDouble());
        }
    }

    private double Shift(double value, double min, double max, double u)
    {
        if (min == max)
            return min;
        value = Math.Clamp(value, min, max);
        double range = max - min;
        double step = u < 0.5 ? -Step(2 * u, (value - min) / range) : Step(2 * (1 - u), (max - value) / range);
        return Math.Clamp(value + step * range, min, max);
    }

    /// <summary>
    /// A share of the range: all the <paramref name="room"/> up to the bound where u is 0, and nothing where it is 1.
    /// </summary>
    private double Step(double u, double room) =>
        1 - Math.Pow(u + (1 - u) * Math.Pow(1 - room, Index + 1), 1 / (Index + 1));
}
