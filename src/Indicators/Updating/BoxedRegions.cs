using System.Numerics;
using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Pivot;

namespace MoeaKit.Indicators.Updating;

/// <summary>
/// Any number of objectives. Each region is enclosed in a box, from its point up to the nearest rivals that are worse
/// in one objective alone. A change takes O(m n) to find the boxes that it reaches, and only loosens their bounds.
/// </summary>
/// <remarks>
/// A region thins out away from its point, so by Harris's inequality the far corner of its box holds no larger a share
/// of the region than of the box. That bounds what a newcomer, or a nearer reference, can take from it. A box is found
/// only when its region is measured. Once a bound is not exact the region may outgrow the box, and the bound holds for
/// the part inside.
/// </remarks>
internal sealed class BoxedRegions(double[] reference) : Regions(reference)
{
    /// <summary>
    /// The share of a bound given up whenever something is taken from it, so that rounding cannot lift it too high.
    /// </summary>
    private const double Margin = 1e-8;

    /// <summary>Up to here a region is measured as quickly as a newcomer's part of it.</summary>
    private const int FewObjectives = 3;

    /// <summary>An estimate that keeps this share of a bound is not worth replacing.</summary>
    private const double TrustedShare = 0.85;

    private const int None = -1;

    private readonly Columns points = new(reference.Length, double.PositiveInfinity);
    private readonly Columns corners = new(reference.Length, double.NegativeInfinity);
    private readonly double[] low = new double[reference.Length];
    private readonly double[] high = new double[reference.Length];
    private readonly double longestSide = Math.ScaleB(1, Rescaling.SafeExponent / reference.Length);
    private readonly List<Earlier> journal = [];
    private double[] job = [];

    /// <summary>For a point whose loss to the newcomer is only estimated, its bound before; otherwise 0.</summary>
    private double[] beforeLoss = [];

    /// <summary>For a point in the journal, whether its box may differ from the one before the newcomer.</summary>
    private bool[] boxChanged = [];

    /// <summary>The point whose arrival was the last change, which the journal can undo.</summary>
    private int newcomer = None;

    public override void Grow(int capacity)
    {
        base.Grow(capacity);
        points.Grow(capacity);
        corners.Grow(capacity);
        Array.Resize(ref beforeLoss, capacity);
        Array.Resize(ref boxChanged, capacity);
        job = new double[capacity * Reference.Length];
    }

    public override void Add(int id, ReadOnlySpan<double> point)
    {
        base.Add(id, point);
        CloseJournal();
        foreach (int other in corners.NowhereBelow(point))
            Intrude(other, point);
        points.Set(id, point);
        Bounds.Forget(id);
        newcomer = id;
    }

    public override void Remove(int id)
    {
        points.Remove(id);
        corners.Remove(id);
        foreach (int other in corners.NowhereBelow(this[id]))
            Bounds.Loosen(other);
        if (id == newcomer)
        {
            foreach ((int other, double bound, bool wasExact) in journal)
            {
                Bounds.Set(other, wasExact ? bound : Math.Max(bound, Bounds[other]), wasExact);
                if (boxChanged[other])
                    Enclose(other);
            }
        }
        CloseJournal();
    }

    public override void ReferenceMoved(int objective, double from)
    {
        CloseJournal();
        double to = Reference[objective];
        Array.Fill(low, double.MinValue);
        low[objective] = Math.Min(from, to);
        foreach (int id in corners.NowhereBelow(low))
        {
            double start = points[id, objective];
            double end = Math.Min(corners[id, objective], from);
            if (to > from)
                Bounds.Loosen(id);
            else
                Bounds.Set(id, start < to ? Bounds[id] * ((to - start) / (end - start) - Margin) : 0, isExact: false);
        }
    }

    public override void Measure(int id, double limit, CancellationToken cancellationToken)
    {
        Enclose(id);
        boxChanged[id] = true;
        if (high.Length <= FewObjectives)
            limit = double.PositiveInfinity;
        double volume = Uncovered(this[id], id, None, limit, cancellationToken);
        Bounds.Set(id, volume, isExact: volume <= limit);
        beforeLoss[id] = 0;
    }

    /// <summary>
    /// In three objectives one sweep bounds every contribution, in less time than it takes to measure each.
    /// </summary>
    public override void Survey(ReadOnlySpan<bool> present, CancellationToken cancellationToken)
    {
        if (Reference.Length != FewObjectives)
            return;
        int length = 0;
        for (int id = 0; id < present.Length; id++)
        {
            if (!present[id])
                continue;
            for (int j = 0; j < FewObjectives; j++)
                if (!(Math.Abs(Reference[j] - (job[length++] = this[id][j])) <= longestSide))
                    return;
        }

        double[] contributions = Hypervolume.Contributions(
            new PointSet(job[..length], FewObjectives),
            Reference,
            null,
            cancellationToken
        );
        CloseJournal();
        high.AsSpan().Fill(double.MaxValue);
        for (int id = 0, row = 0; id < present.Length; id++)
        {
            if (!present[id])
                continue;
            Bounds.Set(id, contributions[row++] * (1 - Margin), isExact: false);
            corners.Set(id, high);
        }
    }

    /// <summary>Measures the part that the newcomer took, which has far fewer rivals than the whole region.</summary>
    public override bool TryTighten(int id, CancellationToken cancellationToken)
    {
        double before = beforeLoss[id];
        if (before == 0)
            return false;
        for (int j = 0; j < low.Length; j++)
            low[j] = Math.Max(points[id, j], points[newcomer, j]);
        FindCorner(low, id, newcomer);
        double loss = Uncovered(low, id, newcomer, before, cancellationToken);
        Bounds.Set(id, Math.Max(Bounds[id], before * (1 - Margin) - loss), isExact: false);
        beforeLoss[id] = 0;
        return true;
    }

    /// <summary>
    /// If the newcomer stays, this is the last chance to replace rough estimates, which would compound.
    /// </summary>
    public override void Found(int least, CancellationToken cancellationToken)
    {
        if (least == newcomer)
            return;
        foreach (Earlier earlier in journal)
            if (Bounds[earlier.Id] < TrustedShare * earlier.Bound)
                TryTighten(earlier.Id, cancellationToken);
    }

    /// <summary>In how many objectives a rival is worse than a point, and the first of them.</summary>
    private static int Behind(ReadOnlySpan<double> rival, ReadOnlySpan<double> point, out int objective)
    {
        ulong behind = 0;
        for (int j = 0; j < point.Length; j++)
            behind |= (ulong)Unsafe.BitCast<bool, byte>(rival[j] > point[j]) << j;
        objective = BitOperations.TrailingZeroCount(behind);
        return BitOperations.PopCount(behind);
    }

    private void Intrude(int id, ReadOnlySpan<double> rival)
    {
        ReadOnlySpan<double> point = this[id];
        double share = 1;
        double bound = Bounds[id];
        for (int j = 0; j < point.Length && bound > 0; j++)
        {
            double end = double.MinNative(corners[id, j], Reference[j]);
            double start = double.MaxNative(point[j], rival[j]);
            share *=
                start >= end ? 0
                : double.IsFinite(end - point[j]) ? (end - start) / (end - point[j])
                : 1;
        }

        int behind = Behind(rival, point, out int objective);
        journal.Add(new Earlier(id, bound, Bounds.IsExact(id)));
        boxChanged[id] = behind <= 1;
        if (behind == 0)
            corners.Set(id, point);
        else if (behind == 1)
            corners.Set(id, objective, rival[objective]);
        if (share == 0)
            return;
        Bounds.Set(id, bound * (1 - share - Margin), isExact: false);
        if (point.Length > FewObjectives && bound < double.MaxValue)
            beforeLoss[id] = bound;
    }

    private void CloseJournal()
    {
        foreach (Earlier earlier in journal)
            beforeLoss[earlier.Id] = 0;
        journal.Clear();
        newcomer = None;
    }

    private void Enclose(int id)
    {
        FindCorner(this[id], id, None);
        corners.Set(id, high);
    }

    /// <summary>
    /// Sets <see cref="high"/> to the far corner of a point's box, whatever the reference. A covered point's box is
    /// empty.
    /// </summary>
    private void FindCorner(ReadOnlySpan<double> point, int ignored, int alsoIgnored)
    {
        if (!points.TryFindAboveOnce(point, ignored, alsoIgnored, out ReadOnlySpan<int> rivals))
        {
            point.CopyTo(high);
            return;
        }
        high.AsSpan().Fill(double.MaxValue);
        foreach (int rival in rivals)
        {
            if (points[rival, 0] == double.PositiveInfinity)
                continue;
            Behind(this[rival], point, out int objective);
            high[objective] = double.MinNative(high[objective], points[rival, objective]);
        }
    }

    /// <summary>
    /// The volume inside the reference, between a point and <see cref="high"/>, that no rival covers.
    /// </summary>
    private double Uncovered(
        ReadOnlySpan<double> point,
        int ignored,
        int alsoIgnored,
        double limit,
        CancellationToken cancellationToken
    )
    {
        bool moderate = true;
        for (int j = 0; j < point.Length; j++)
        {
            high[j] = double.MinNative(high[j], Reference[j]);
            if (point[j] >= high[j])
                return 0;
            moderate &= high[j] - point[j] <= longestSide;
        }

        point.CopyTo(job);
        int length = point.Length;
        foreach (int rival in points.Below(high))
        {
            if (rival == ignored || rival == alsoIgnored)
                continue;
            ReadOnlySpan<double> values = this[rival];
            Span<double> clipped = job.AsSpan(length, point.Length);
            for (int j = 0; j < clipped.Length; j++)
                clipped[j] = double.MaxNative(values[j], point[j]);
            length += point.Length;
        }
        if (moderate && point.Length == 3 && length <= 3 * SmallSpace.MostPoints)
            return SmallSpace.ContributionOfFirst(job.AsSpan(0, length), high);
        int exponent = moderate ? 0 : Rescaling.Apply(job.AsSpan(0, length), high);
        var box = new Job(job.AsSpan(0, length), high, HypervolumeOptions.Default, cancellationToken);
        return Math.ScaleB(
            PivotMethod.For(point.Length).ContributionOfFirst(box, moderate ? limit : double.PositiveInfinity),
            exponent
        );
    }

    private readonly record struct Earlier(int Id, double Bound, bool WasExact);
}
