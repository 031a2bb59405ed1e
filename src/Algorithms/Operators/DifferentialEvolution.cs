using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// DE/rand/1/bin: R. Storn and K. Price, "Differential Evolution – A Simple and Efficient Heuristic for Global
/// Optimization over Continuous Spaces". It suits real and integer variables. A trial takes O(n).
/// </summary>
public sealed class DifferentialEvolution
{
    internal const string ScaleDescription = "F, the factor on the difference between two members.";
    internal const string CrossoverRateDescription =
        "CR, the chance that each variable is taken from the mutant. One always is.";

    /// <summary>F, the factor on the difference between two members.</summary>
    [Setting(ScaleDescription, Key = "f", Min = 0, ExcludeMin = true, Max = 2)]
    public double Scale { get; init; } = 0.5;

    /// <summary>CR, the chance that each variable is taken from the mutant. One always is.</summary>
    [Setting(CrossoverRateDescription, Key = "cr", Min = 0, Max = 1)]
    public double CrossoverRate { get; init; } = 1;

    /// <summary>
    /// Fills <paramref name="picks"/> with random positions below <paramref name="count"/>. They differ from each other
    /// and from <paramref name="target"/> (-1 for none) while there are enough, and after that are any.
    /// </summary>
    internal static void PickDistinct(Span<int> picks, int count, int target, Random random)
    {
        int others = target < 0 ? count : count - 1;
        for (int k = 0; k < picks.Length; k++)
        {
            do picks[k] = random.Next(count);
            while (k < others && (picks[k] == target || picks[..k].Contains(picks[k])));
        }
    }

    /// <summary>
    /// A new design: the target, with some variables taken from the mutant <c>origin + F (plus - minus)</c>, and made
    /// valid.
    /// </summary>
    internal double[] Trial(
        Solution target,
        Solution origin,
        Solution plus,
        Solution minus,
        DesignSpace space,
        Random random
    )
    {
        double[] trial = [.. target.Variables];
        int forced = FreeSlot(space, random);
        for (int i = 0; i < trial.Length; i++)
        {
            if (i != forced && CrossoverRate < 1 && random.NextDouble() >= CrossoverRate)
                continue;
            double value = origin.Variables[i] + Scale * (plus.Variables[i] - minus.Variables[i]);
            trial[i] = DiscreteMoves.Settle(value, space.Slots[i], random);
        }
        return trial;
    }

    /// <summary>A random slot that is not fixed, or any where all are.</summary>
    private static int FreeSlot(DesignSpace space, Random random)
    {
        int slot = random.Next(space.Length);
        if (space.Min[slot] < space.Max[slot])
            return slot;
        for (int i = 0, free = 0; i < space.Length; i++)
            if (space.Min[i] < space.Max[i] && random.Next(++free) == 0)
                slot = i;
        return slot;
    }
}
