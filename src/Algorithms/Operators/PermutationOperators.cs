using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// How permutations are crossed and mutated. The defaults suit both tours, where adjacency counts, and schedules, where
/// order and position do. Override either to use moves of your own. Runs on many threads share it, so it must keep no
/// state.
/// </summary>
public class PermutationOperators
{
    /// <summary>
    /// Turns copies of two parents' orders into their children's, in place. By default this is linear order crossover:
    /// each child keeps a random stretch where it is, and takes its other items in the order that the other parent has
    /// them. O(n).
    /// </summary>
    /// <param name="first">The slots of one permutation of two or more items.</param>
    /// <param name="second">The same slots of the other parent.</param>
    /// <param name="variable">Which permutation it is.</param>
    /// <param name="random">The run's generator.</param>
    public virtual void Cross(Span<double> first, Span<double> second, Variable variable, Random random)
    {
        (int start, int end) = TwoPlaces(first.Length + 1, random);
        double[] firstParent = first.ToArray();
        FillAround(first, start, end, second);
        FillAround(second, start, end, firstParent);
    }

    /// <summary>
    /// Makes one move, in place. By default it reverses a stretch (half of the time), moves an item to another place,
    /// or swaps two items, so the order always changes.
    /// </summary>
    /// <param name="order">The slots of one permutation of two or more items.</param>
    /// <param name="variable">Which permutation it is.</param>
    /// <param name="random">The run's generator.</param>
    public virtual void Mutate(Span<double> order, Variable variable, Random random)
    {
        (int first, int last) = TwoPlaces(order.Length, random);
        Span<double> stretch = order[first..(last + 1)];
        // An end item moves to the other end when the rest, and then the whole, are reversed.
        switch (random.NextDouble())
        {
            case < 0.5:
                stretch.Reverse();
                break;
            case < 0.65:
                stretch[1..].Reverse();
                stretch.Reverse();
                break;
            case < 0.8:
                stretch[..^1].Reverse();
                stretch.Reverse();
                break;
            default:
                (stretch[0], stretch[^1]) = (stretch[^1], stretch[0]);
                break;
        }
    }

    private static (int Lower, int Higher) TwoPlaces(int count, Random random)
    {
        int a = random.Next(count);
        int b = random.Next(count - 1);
        return b < a ? (b, a) : (a, b + 1);
    }

    private static void FillAround(Span<double> child, int start, int end, ReadOnlySpan<double> donor)
    {
        bool[] isKept = new bool[child.Length];
        foreach (double item in child[start..end])
            isKept[(int)item] = true;
        int place = 0;
        foreach (double item in donor)
        {
            if (isKept[(int)item])
                continue;
            if (place == start)
                place = end;
            child[place++] = item;
        }
    }
}
