using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Picks a parent as the best of a few members drawn at random, with replacement. Override <see cref="Pick"/> for
/// another way to pick. Runs on many threads share it, so it must keep no state.
/// </summary>
public class Tournament
{
    /// <summary>How many members are drawn. 1 picks at random.</summary>
    [Setting("How many members compete to be a parent. 1 picks at random.", Min = 1, Max = 1_000_000)]
    public int Size { get; init; } = 2;

    /// <summary>
    /// The winner's position in the population. Among equals it is the first drawn, and so a random one.
    /// </summary>
    /// <param name="count">The size of the population.</param>
    /// <param name="compare">Compares the members at two positions: negative where the first is the better.</param>
    /// <param name="random">The run's generator.</param>
    public virtual int Pick(int count, Comparison<int> compare, Random random)
    {
        int winner = random.Next(count);
        for (int round = 1; round < Size; round++)
        {
            int rival = random.Next(count);
            if (compare(rival, winner) < 0)
                winner = rival;
        }
        return winner;
    }
}
