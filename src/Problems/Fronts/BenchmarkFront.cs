using MoeaKit.Core;
using MoeaKit.Indicators;
using static System.FormattableString;

namespace MoeaKit.Problems;

/// <summary>A front that is known in closed form, so that its samples are computed and its extent is exact.</summary>
internal abstract class BenchmarkFront(int objectives) : TrueFront
{
    public int Objectives => objectives;

    public sealed override PointSet Sample(int count)
    {
        Benchmark.InRange(
            nameof(count),
            count,
            1,
            Array.MaxLength / objectives,
            Invariant($" with {objectives} objectives")
        );
        return PointSet.From(Spread(count), objectives);
    }

    public abstract override IReadOnlyList<(double Min, double Max)> Extent();

    /// <summary>From one to <paramref name="count"/> points, row after row.</summary>
    protected abstract double[] Spread(int count);

    /// <summary>
    /// Up to <paramref name="count"/> of the points, at even steps from the first to the last, row after row.
    /// </summary>
    protected static double[] Thinned(double[][] points, int count)
    {
        int kept = Math.Min(count, points.Length);
        return
        [
            .. Enumerable.Range(0, kept).SelectMany(i => points[(long)i * (points.Length - 1) / Math.Max(kept - 1, 1)]),
        ];
    }
}
