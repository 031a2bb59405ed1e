using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Dominance;

/// <summary>
/// Drops most dominated points before any sort, in O(n m): a few strong points of a sample are tried against all.
/// After J. Bentley, K. Clarkson and D. Levine, "Fast Linear Expected-Time Algorithms for Computing Maxima and Convex
/// Hulls".
/// </summary>
internal static class EliminationFilter
{
    public const int FewestPoints = 1024;

    private const int Pivots = 16;
    private const int MostSampled = 1024;
    private const int PointsPerSampled = 32;

    /// <summary>
    /// Lists the positions, ascending, of the points that pass, and counts them. Every non-dominated point passes.
    /// Null where the sample says that too few would be dropped to pay for the pass.
    /// </summary>
    public static int? Pass(ReadOnlySpan<double> values, int objectives, Span<int> passed, CancellationToken token)
    {
        if (passed.Length < FewestPoints)
            return null;
        using var pivots = new Scratch<double>(Pivots * objectives);
        if (!TryChoosePivots(values, objectives, pivots.Span))
            return null;
        return Screen(values, MemoryMarshal.Cast<double, Vector256<double>>(pivots.Span), passed, token);
    }

    /// <summary>Each pivot is a best point of what those before it left of the sample. They go by objective.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryChoosePivots(ReadOnlySpan<double> values, int objectives, Span<double> pivots)
    {
        int count = values.Length / objectives;
        int sampled = Math.Min(count / PointsPerSampled, MostSampled);
        Span<int> sample = stackalloc int[sampled];
        for (int k = 0; k < sampled; k++)
            sample[k] = k * (count / sampled) * objectives;

        // A place that is not needed holds NaN, which dominates nothing.
        pivots.Fill(double.NaN);
        int dropped = 0;
        for (int p = 0; p < Pivots && !sample.IsEmpty; p++)
        {
            if (p == Pivots / 4 && dropped == 0)
                return false;
            int best = sample[sample.Length * p / Pivots];
            int left = 0;
            foreach (int at in sample)
                if (Beats(values, at, best, objectives))
                    best = at;
            foreach (int at in sample)
            {
                sample[left] = at;
                left += Branchless.Bit(at != best) & Branchless.Bit(!Beats(values, best, at, objectives));
            }
            dropped += sample.Length - left - 1;
            sample = sample[..left];
            for (int j = 0; j < objectives; j++)
                pivots[j * Pivots + p] = values[best + j];
        }
        return dropped >= sampled / 4;
    }

    /// <summary>Being better in the first objective makes sure that a point never drops its own copy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Beats(ReadOnlySpan<double> values, int at, int other, int objectives)
    {
        bool beats = values[at] < values[other];
        for (int j = 1; j < objectives; j++)
            beats &= values[at + j] <= values[other + j];
        return beats;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Screen(
        ReadOnlySpan<double> values,
        ReadOnlySpan<Vector256<double>> pivots,
        Span<int> passed,
        CancellationToken token
    )
    {
        int count = 0;
        for (int i = 0, at = 0; i < passed.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            Vector256<double> value = Vector256.Create(values[at++]);
            Vector256<double> a = Vector256.LessThan(pivots[0], value);
            Vector256<double> b = Vector256.LessThan(pivots[1], value);
            Vector256<double> c = Vector256.LessThan(pivots[2], value);
            Vector256<double> d = Vector256.LessThan(pivots[3], value);
            for (int row = 4; row < pivots.Length; row += 4)
            {
                ReadOnlySpan<Vector256<double>> objective = pivots.Slice(row, 4);
                value = Vector256.Create(values[at++]);
                a &= Vector256.LessThanOrEqual(objective[0], value);
                b &= Vector256.LessThanOrEqual(objective[1], value);
                c &= Vector256.LessThanOrEqual(objective[2], value);
                d &= Vector256.LessThanOrEqual(objective[3], value);
            }
            passed[count] = i;
            count += (a | b | c | d).ExtractMostSignificantBits() == 0 ? 1 : 0;
        }
        return count;
    }
}
