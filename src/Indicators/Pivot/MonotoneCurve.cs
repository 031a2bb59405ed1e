using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// The jobs for one set whose points lie in an order along which each objective only rises or only falls, as on the
/// DTLZ5 front. Pivots would cut such a curve again for every objective. But its boxes are nested one way in the rising
/// objectives and the other way in the rest, so it is a staircase of two volumes, measured in O(nd).
/// </summary>
internal sealed class MonotoneCurve(int[] order, ulong rising) : Method
{
    /// <summary>
    /// The curve through a job's points, or null if none is found, which for most sets takes a look at only a few.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static MonotoneCurve? Through(in Job job)
    {
        ulong rising = 0;
        ulong falling = 0;
        for (int i = 1; i < job.Count; i++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            (ulong up, ulong down) = Changes(job[i - 1], job[i]);
            if (((up & falling) | (down & rising)) != 0)
                (up, down) = (down, up);
            rising = rising | up;
            falling = falling | down;
            if ((rising & falling) != 0)
                return null;
        }

        int[] order = OrderAlong(job, rising);
        for (int k = 1; k < order.Length; k++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            (ulong up, ulong down) = Changes(job[order[k - 1]], job[order[k]]);
            if (((up & ~rising) | (down & rising)) != 0)
                return null;
        }
        return new MonotoneCurve(order, rising);
    }

    [MethodImpl(Compile.Hot)]
    public override double Volume(in Job job)
    {
        CompensatedSum volume = default;
        for (int k = 0; k < order.Length; k++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            volume.Add(Beyond(job, k, k + 1, rising) * Beyond(job, k, -1, ~rising));
        }
        return volume.Value;
    }

    [MethodImpl(Compile.Hot)]
    public override void Contributions(in Job job, Span<double> contributions)
    {
        for (int k = 0; k < order.Length; k++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            contributions[order[k]] = Beyond(job, k, k + 1, rising) * Beyond(job, k, k - 1, ~rising);
        }
        Ties.LevelLeast(contributions[..order.Length]);
    }

    [MethodImpl(Compile.Hot)]
    private static (ulong Up, ulong Down) Changes(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        ulong up = 0;
        ulong down = 0;
        for (int j = 0; j < from.Length; j++)
        {
            up |= (to[j] > from[j] ? 1UL : 0) << j;
            down |= (to[j] < from[j] ? 1UL : 0) << j;
        }
        return (up, down);
    }

    /// <summary>
    /// Sorts by the distance travelled from the first point, since any one objective may stand still for a while.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static int[] OrderAlong(in Job job, ulong rising)
    {
        using var memory = new AlignedScratch<double>(job.Count);
        Span<double> distances = memory.Span;
        ReadOnlySpan<double> start = job[0];
        for (int i = 0; i < job.Count; i++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<double> point = job[i];
            double distance = 0;
            for (int j = 0; j < point.Length; j++)
                distance += ((rising >> j) & 1) != 0 ? point[j] - start[j] : start[j] - point[j];
            distances[i] = distance;
        }

        using var column = new SortedColumn(job.Count, job.CancellationToken);
        var sorted = column.Sort(distances, objectives: 1, column: 0);
        int[] order = new int[job.Count];
        for (int k = 0; k < order.Length; k++)
            order[k] = sorted[k].Point;
        return order;
    }

    /// <summary>
    /// In some of the objectives, the volume of the box at place <paramref name="outer"/> on the curve that lies beyond
    /// the box at <paramref name="inner"/>, or all of it if that place is off the curve. Nothing in the sum is
    /// negative.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private double Beyond(in Job job, int outer, int inner, ulong objectives)
    {
        bool hasInner = (uint)inner < (uint)order.Length;
        ReadOnlySpan<double> point = job[order[outer]];
        ReadOnlySpan<double> neighbor = hasInner ? job[order[inner]] : point;
        ReadOnlySpan<double> reference = job.Reference;
        double shared = hasInner ? 1 : 0;
        double beyond = 1 - shared;
        for (int j = 0; j < point.Length; j++)
        {
            if (((objectives >> j) & 1) == 0)
                continue;
            beyond = beyond * (reference[j] - point[j]) + shared * (neighbor[j] - point[j]);
            shared *= reference[j] - neighbor[j];
        }
        return beyond;
    }
}
