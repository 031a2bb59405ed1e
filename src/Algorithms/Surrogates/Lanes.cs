using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// Vector arithmetic on rows that are padded with zeros, so that no loop has a remainder. A surrogate's rows have tens
/// of values, and a general library spends most of a call on the remainder.
/// </summary>
internal static class Lanes
{
    /// <summary>Optimised from the first call: a short run would otherwise end before its kernels were.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int Block = 4;

    /// <summary>A row of zeros with room for this many values and the padding.</summary>
    public static double[] Row(int length)
    {
        int block = Block * Vector<double>.Count;
        return new double[(length + block - 1) / block * block];
    }

    public static double[][] Rows(int count, int length) => [.. Enumerable.Range(0, count).Select(_ => Row(length))];

    /// <summary>The vectors that cover a row's first values.</summary>
    [MethodImpl(Inline)]
    public static Span<Vector<double>> Of(double[] row, int length) =>
        All(row)[..((length + Vector<double>.Count - 1) / Vector<double>.Count)];

    /// <summary>The dot product of the first values. One row must be zero after them.</summary>
    [MethodImpl(Inline)]
    public static double Dot(double[] first, double[] second, int length)
    {
        Span<Vector<double>> left = Of(first, length);
        Span<Vector<double>> right = Of(second, length);
        Vector<double> sum = Vector<double>.Zero;
        for (int i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return Vector.Sum(sum);
    }

    /// <summary>
    /// Takes a multiple of a row from another, between two places. The row must be zero outside them.
    /// </summary>
    [MethodImpl(Inline)]
    public static void Subtract(double[] row, double multiple, int start, int end, double[] from)
    {
        Span<Vector<double>> source = Of(row, end);
        Span<Vector<double>> target = Of(from, end);
        for (int i = start / Vector<double>.Count; i < source.Length; i++)
            target[i] -= source[i] * multiple;
    }

    /// <summary>
    /// The first values of a weighted sum of the rows from start to end of a lower triangular matrix.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Combine(double[][] rows, double[] weights, int start, int end, int length, double[] into)
    {
        for (int at = 0; at * Vector<double>.Count < length; at += Block)
        {
            Vector<double> first = default;
            Vector<double> second = default;
            Vector<double> third = default;
            Vector<double> fourth = default;
            for (int k = Math.Max(start, at * Vector<double>.Count); k < end; k++)
            {
                Span<Vector<double>> part = All(rows[k]).Slice(at, Block);
                var weight = new Vector<double>(weights[k]);
                first += part[0] * weight;
                second += part[1] * weight;
                third += part[2] * weight;
                fourth += part[3] * weight;
            }
            Span<Vector<double>> sums = All(into).Slice(at, Block);
            sums[0] = first;
            sums[1] = second;
            sums[2] = third;
            sums[3] = fourth;
        }
    }

    [MethodImpl(Inline)]
    private static Span<Vector<double>> All(double[] row) => MemoryMarshal.Cast<double, Vector<double>>(row.AsSpan());
}
