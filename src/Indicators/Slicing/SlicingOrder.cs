using System.Numerics;
using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Slicing;

/// <summary>
/// Reorders objectives for HSO: next comes the one without which the most points are dominated, since its slices are
/// the smallest. On a degenerate front that is the objective which opposes the rest. It looks at a sample, so costs
/// O(m).
/// </summary>
internal static class SlicingOrder
{
    private const int SampleSize = 32;

    /// <summary>The objectives in the order to slice them; among equals, in the job's order.</summary>
    public static int[] Choose(in Job job)
    {
        int size = Math.Min(job.Count, SampleSize);
        Span<ulong> losses = stackalloc ulong[size * size];
        for (int a = 0; a < size; a++)
        {
            ReadOnlySpan<double> point = job[(int)((long)a * job.Count / size)];
            for (int b = 0; b < size; b++)
                losses[a * size + b] = Losses(job[(int)((long)b * job.Count / size)], point);
        }

        int[] order = new int[job.Objectives];
        ulong remaining = ulong.MaxValue >> (64 - job.Objectives);
        for (int k = 0; k < order.Length; k++)
        {
            order[k] = MostDecisive(losses, size, remaining);
            remaining &= ~(1UL << order[k]);
        }
        return order;
    }

    /// <summary>A bit for each objective in which the rival is worse than the point.</summary>
    private static ulong Losses(ReadOnlySpan<double> rival, ReadOnlySpan<double> point)
    {
        ulong losses = 0;
        for (int j = 0; j < point.Length; j++)
            losses |= (rival[j] > point[j] ? 1UL : 0) << j;
        return losses;
    }

    private static int MostDecisive(ReadOnlySpan<ulong> losses, int size, ulong remaining)
    {
        Span<int> dominatedWithout = stackalloc int[PointSet.MaxObjectives];
        for (int a = 0; a < size; a++)
        {
            ulong decisive = 0;
            foreach (ulong loss in losses.Slice(a * size, size))
                decisive |= BitOperations.IsPow2(loss & remaining) ? loss & remaining : 0;
            for (; decisive != 0; decisive &= decisive - 1)
                dominatedWithout[BitOperations.TrailingZeroCount(decisive)]++;
        }

        int best = BitOperations.TrailingZeroCount(remaining);
        for (int j = best + 1; j < dominatedWithout.Length; j++)
            if (dominatedWithout[j] > dominatedWithout[best])
                best = j;
        return best;
    }
}
