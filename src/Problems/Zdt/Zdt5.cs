using MoeaKit.Core;

namespace MoeaKit.Problems;

/// <summary>ZDT5 of Zitzler, Deb and Thiele: 80 bits, in groups that deceive, and a front of 31 points.</summary>
public sealed class Zdt5() : BenchmarkProblem(Benchmark.Bits(HeadBits + (Groups * GroupBits)), Benchmark.Objectives(2))
{
    private const int HeadBits = 30;
    private const int Groups = 10;
    private const int GroupBits = 5;

    /// <inheritdoc/>
    public override TrueFront TrueFront =>
        new FiniteFront([.. Enumerable.Range(1, HeadBits + 1).Select(f1 => new[] { f1, (double)Groups / f1 })]);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double g = 0;
        for (int start = HeadBits; start < x.Length; start += GroupBits)
        {
            int ones = x.Slice(start, GroupBits).Count(1.0);
            g += ones == GroupBits ? 1 : 2 + ones;
        }
        objectives[0] = 1 + x[..HeadBits].Count(1.0);
        objectives[1] = g / objectives[0];
    }
}
