using System.Buffers.Binary;
using System.Runtime.InteropServices;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace MoeaKit.Runner.Scoring;

/// <summary>Friedman's test of whether some treatments rank alike over several blocks.</summary>
/// <param name="MeanRanks">Each treatment's mean rank, 1 being the lowest value.</param>
/// <param name="Statistic">The chi-square statistic, corrected for ties.</param>
/// <param name="P">The chance of so large a statistic if the treatments were alike.</param>
/// <param name="IsExact">
/// Whether <paramref name="P"/> is counted over all permutations, and not read from the chi-square curve.
/// </param>
internal sealed record FriedmanTest(double[] MeanRanks, double Statistic, double P, bool IsExact)
{
    private const int MaxExactTreatments = 7;
    private const double MaxExactSteps = 3e6;

    /// <summary>Tests a row of values for each block, with a column for each of two or more treatments.</summary>
    public static FriedmanTest Of(IReadOnlyList<double[]> blocks)
    {
        int treatments = blocks[0].Length;
        double[][] ranks = [.. blocks.Select(block => block.Ranks(RankDefinition.Average))];
        double[] sums = [.. Enumerable.Range(0, treatments).Select(t => ranks.Sum(row => row[t]))];
        double middle = (treatments + 1) / 2.0;
        double spread = ranks.Sum(row => row.Sum(rank => (rank - middle) * (rank - middle)));
        double statistic =
            spread == 0 ? 0 : (treatments - 1) * sums.Sum(sum => Math.Pow(sum - blocks.Count * middle, 2)) / spread;

        double? exact =
            treatments <= MaxExactTreatments && 2 * treatments * blocks.Count <= byte.MaxValue
                ? Exact(ranks, sums)
                : null;
        double p = exact ?? SpecialFunctions.GammaUpperRegularized((treatments - 1) / 2.0, statistic / 2);
        return new([.. sums.Select(sum => sum / blocks.Count)], statistic, Math.Min(p, 1), exact is not null);
    }

    /// <summary>
    /// Follows the chance of each set of rank sums block by block, or gives up when there are too many. The sums are
    /// doubled to make them whole, sorted since their order does not matter, and packed a byte each.
    /// </summary>
    private static double? Exact(double[][] ranks, double[] observed)
    {
        Dictionary<ulong, double> chances = new() { [0] = 1 };
        double steps = 0;
        foreach (double[] block in ranks)
        {
            ulong[] orders = [.. Orders([.. block.Select(rank => (ulong)(2 * rank))])];
            if ((steps += (double)chances.Count * orders.Length) > MaxExactSteps)
                return null;
            Dictionary<ulong, double> next = [];
            foreach ((ulong sums, double chance) in chances)
            {
                foreach (ulong order in orders)
                    CollectionsMarshal.GetValueRefOrAddDefault(next, Sorted(sums + order, block.Length), out _) +=
                        chance / orders.Length;
            }
            chances = next;
        }
        double squares = observed.Sum(sum => 4 * sum * sum);
        return chances
            .Where(state => BitConverter.GetBytes(state.Key).Sum(sum => sum * sum) >= squares)
            .Sum(state => state.Value);
    }

    private static IEnumerable<ulong> Orders(ulong[] ranks) =>
        ranks.Length == 0
            ? [0]
            : ranks.SelectMany(
                (rank, i) => Orders([.. ranks[..i], .. ranks[(i + 1)..]]).Select(rest => rest << 8 | rank)
            );

    private static ulong Sorted(ulong sums, int count)
    {
        Span<byte> bytes = stackalloc byte[sizeof(ulong)];
        BinaryPrimitives.WriteUInt64LittleEndian(bytes, sums);
        bytes[..count].Sort();
        return BinaryPrimitives.ReadUInt64LittleEndian(bytes);
    }
}
