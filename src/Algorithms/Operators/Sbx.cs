using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Simulated binary crossover, bounded: K. Deb and R. B. Agrawal, "Simulated Binary Crossover for Continuous Search
/// Space". Each variable is crossed with probability 0.5, and a coin decides which child gets which value. O(n).
/// </summary>
public sealed class Sbx : Crossover
{
    /// <summary>How many variables' spread factors are found together. It fills whole vectors.</summary>
    private const int BlockLength = 16;

    /// <summary>The chance that a pair is crossed rather than copied.</summary>
    [Setting("The chance that a pair of parents is crossed rather than copied.", Min = 0, Max = 1)]
    public double Probability { get; init; } = 1;

    /// <summary>The distribution index: the larger, the nearer children are to their parents.</summary>
    [Setting("The distribution index: the larger, the nearer children are to their parents.", Min = 0)]
    public double Index { get; init; } = 15;

    /// <inheritdoc/>
    public override void Cross(Span<double> first, Span<double> second, DesignSpace space, Random random)
    {
        if (random.NextDouble() >= Probability)
            return;
        Span<Crossing> crossings = stackalloc Crossing[BlockLength];
        Span<double> factors = stackalloc double[2 * BlockLength];
        Span<double> inverseLimits = stackalloc double[2 * BlockLength];
        ReadOnlySpan<double> min = space.Min.AsSpan();
        ReadOnlySpan<double> max = space.Max.AsSpan();
        for (int next = 0; next < min.Length;)
        {
            int count = 0;
            for (; next < min.Length && count < BlockLength; next++)
            {
                // One draw decides both whether to cross and which child gets the lower value.
                double draw = random.NextDouble();
                if (draw >= 0.5)
                    continue;
                double a = Math.Clamp(first[next], min[next], max[next]);
                double b = Math.Clamp(second[next], min[next], max[next]);
                double half = Math.Abs(a - b) / 2;
                int firstTakes = draw < 0.25 ? 0 : 1;
                if (half > 0)
                {
                    // The parents differ and are numbers, so the quicker minimum is the exact one.
                    double middle = double.MinNative(a, b) + half;
                    factors[2 * count] = factors[2 * count + 1] = random.NextDouble();
                    inverseLimits[2 * count] = half / (middle - min[next]);
                    inverseLimits[2 * count + 1] = half / (max[next] - middle);
                    crossings[count++] = new(next, firstTakes, middle, half);
                }
                else
                {
                    first[next] = firstTakes == 0 ? Math.Min(a, b) : Math.Max(a, b);
                    second[next] = firstTakes == 0 ? Math.Max(a, b) : Math.Min(a, b);
                }
            }
            SpreadFactors.Find(Index, factors, inverseLimits, 2 * count);
            Spread(first, second, space, crossings[..count], factors);
        }
    }

    private static void Spread(
        Span<double> first,
        Span<double> second,
        DesignSpace space,
        ReadOnlySpan<Crossing> crossings,
        ReadOnlySpan<double> factors
    )
    {
        // Indexing these saves a branch that would be mispredicted half of the time.
        Span<double> children = [0, 0];
        for (int k = 0; k < crossings.Length; k++)
        {
            (int slot, int firstTakes, double middle, double half) = crossings[k];
            children[0] = Math.Max(middle - half * factors[2 * k], space.Min[slot]);
            children[1] = Math.Min(middle + half * factors[2 * k + 1], space.Max[slot]);
            first[slot] = children[firstTakes];
            second[slot] = children[1 - firstTakes];
        }
    }

    /// <summary>A variable to be crossed.</summary>
    /// <param name="Slot">Its place in the design.</param>
    /// <param name="FirstTakes">0 if the first child gets the lower value, and 1 if the higher.</param>
    /// <param name="Middle">The mean of the parents' values.</param>
    /// <param name="Half">Half of the distance between them.</param>
    private readonly record struct Crossing(int Slot, int FirstTakes, double Middle, double Half);
}
