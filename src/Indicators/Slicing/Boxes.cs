using System.Buffers;
using System.Numerics;
using MoeaKit.Indicators.Dominance;
using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Slicing;

/// <summary>
/// A job's points as boxes that reach from the origin, so that larger is better. The objective to slice first is the
/// last side, and boxes descend lexicographically from it. Each side is scaled by a power of two, which is exact and
/// keeps intermediate products in range.
/// </summary>
internal sealed class Boxes : IDisposable
{
    private readonly int[] positions;
    private readonly int exponent;

    /// <summary>Slices the objectives in the given order, or by default in the job's own.</summary>
    public Boxes(in Job job, ReadOnlySpan<int> order = default)
    {
        int sides = job.Objectives;
        int count = job.Count;
        double[] negated = ArrayPool<double>.Shared.Rent(job.Values.Length);
        for (int k = 0; k < sides; k++)
            exponent += WriteNegatedSide(job, order.IsEmpty ? k : order[k], negated.AsSpan(k));

        positions = ArrayPool<int>.Shared.Rent(count);
        LexicographicOrder.Sort(negated, sides, positions.AsSpan(0, count), job.CancellationToken);
        Set = new BoxSet(sides, count);
        Span<double> box = stackalloc double[sides + Vector<double>.Count];
        for (int i = 0; i < count; i++)
        {
            for (int k = 0; k < sides; k++)
                box[sides - 1 - k] = -negated[positions[i] * sides + k];
            Set.Append(box);
        }
        ArrayPool<double>.Shared.Return(negated);
    }

    /// <summary>Every box, the repeated and the covered ones too.</summary>
    public BoxSet Set { get; }

    /// <summary>The position in the job of the point that made a box.</summary>
    public int Position(int box) => positions[box];

    /// <summary>A volume of boxes, in the job's units.</summary>
    public double Unscale(double volume) => Math.ScaleB(volume, exponent);

    public void Dispose()
    {
        Set.Dispose();
        ArrayPool<int>.Shared.Return(positions);
    }

    private static int WriteNegatedSide(in Job job, int objective, Span<double> side)
    {
        ReadOnlySpan<double> values = job.Values[objective..];
        double reference = job.Reference[objective];
        double best = reference;
        for (int at = 0; at < values.Length; at += job.Objectives)
            best = double.MinNative(best, values[at]);
        int exponent = Math.Clamp(Math.ILogB(reference - best), -1000, 1000);
        double scale = Math.ScaleB(1, -exponent);
        for (int at = 0; at < values.Length; at += job.Objectives)
            side[at] = values[at] * scale - reference * scale;
        return exponent;
    }
}
