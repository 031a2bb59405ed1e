using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// Evaluates each point only far enough to rule it out, as in W. Cox and L. While's IWFG, starting from the points with
/// the least lower bounds. Every point near the least is finished, so the answer does not depend on the threads'
/// timing.
/// </summary>
/// <remarks>
/// In few objectives a point is first tried in a small box about it. In many it is tried by rough passes, which give
/// close lower bounds at a small part of the cost. Those also put the points in order, so that few are finished in
/// vain.
/// </remarks>
internal sealed unsafe class LeastSearch<T, TRegister>(
    PackedSet<T> set,
    PointTree<T>? tree,
    RivalMasks<T>? masks,
    ProgressCounter? counter,
    CancellationToken cancellationToken
) : IDisposable
    where T : unmanaged, ILanes<T>
    where TRegister : unmanaged, ILanes<TRegister>
{
    /// <summary>
    /// The steps of progress for each point: one for its bound, one for any estimate, and the rest for ruling it out.
    /// </summary>
    public const int StepsPerPoint = 4;

    /// <summary>Above this, an enlarged box holds nearly as many rivals as the whole contribution.</summary>
    public const int MostObjectivesNearby = 6;

    // Floors of rough passes, as shares of the contribution sought: the first tried, the last for an estimate, and the
    // last of all.
    private const double CoarsestFloor = 1e-4;
    private const double EstimateFloor = 1e-5;
    private const double FinestFloor = 1e-7;

    /// <summary>An estimate seldom falls short by more than this factor.</summary>
    private const double EstimateSlack = 1.5;

    private readonly AlignedScratch<double> bounds = new(set.Count);
    private readonly AlignedScratch<double> contributions = new(set.Count);
    private readonly AlignedScratch<int> order = new(set.Count);
    private readonly AlignedScratch<T> corners = new(set.Count);
    private double limit = double.PositiveInfinity;
    private double leastEstimate = double.PositiveInfinity;
    private double firstZero = double.PositiveInfinity;

    private bool IsRough => set.Objectives > MostObjectivesNearby;

    public Contributor Find(ref Scheduler<T, TRegister> scheduler)
    {
        scheduler.Run(set.Count, Bound);
        if (firstZero < set.Count)
            return new Contributor((int)firstZero, 0);
        bounds.Span.Sort(order.Span);
        if (IsRough)
        {
            scheduler.Run(set.Count, Estimate);
            bounds.Span.Sort(order.Span);
            FinishTogether(ref scheduler, order.Items[0]);
        }
        scheduler.Run(set.Count, Evaluate, startsSlowly: IsRough && set.Count >= 50);
        return Ties.LevelLeast(contributions.Span);
    }

    public void Dispose()
    {
        bounds.Dispose();
        contributions.Dispose();
        order.Dispose();
        corners.Dispose();
    }

    private static void Lower(ref double shared, double value)
    {
        for (double seen = Volatile.Read(ref shared); value < seen;)
            seen = Interlocked.CompareExchange(ref shared, value, seen);
    }

    [MethodImpl(Compile.Hot)]
    private bool Bound(ref PivotSplit<T, TRegister> split, int i)
    {
        cancellationToken.ThrowIfCancellationRequested();
        corners.Items[i] = masks?.FreeCorner(i) ?? tree?.FreeCorner(i) ?? set.FreeCorner(i);
        (bounds.Items[i], order.Items[i], contributions.Items[i]) = (
            T.Product(corners.Items[i] - set.Points[i]),
            i,
            double.PositiveInfinity
        );
        counter?.Advance();
        if (bounds.Items[i] > 0 || split.Contribution(i, limit: 0) > 0)
            return true;
        Lower(ref firstZero, i);
        return false;
    }

    [MethodImpl(Compile.Hot)]
    private bool Estimate(ref PivotSplit<T, TRegister> split, int k)
    {
        double enough = Math.Min(Volatile.Read(ref limit), EstimateSlack * Volatile.Read(ref leastEstimate));
        if (bounds.Items[k] > enough)
            return false;
        RaiseBound(ref split, k, enough, CoarsestFloor, EstimateFloor);
        Lower(ref leastEstimate, bounds.Items[k]);
        counter?.Advance();
        return true;
    }

    [MethodImpl(Compile.Hot)]
    private bool Evaluate(ref PivotSplit<T, TRegister> split, int k)
    {
        if (bounds.Items[k] > Volatile.Read(ref limit))
            return false;
        int index = order.Items[k];
        bool isSettled =
            IsFinished(index)
            || (IsRough ? IsSettledRoughly(ref split, k) : IsRuledOutNearby(ref split, index, bounds.Items[k]));
        if (!isSettled)
            Record(index, split.ContributionUnder(index, ref limit));
        counter?.Advance(StepsPerPoint - (IsRough ? 2 : 1));
        return true;
    }

    /// <summary>
    /// The likeliest point has no limit to stop at, so in many objectives it can be most of the work.
    /// </summary>
    private void FinishTogether(ref Scheduler<T, TRegister> scheduler, int index)
    {
        if (IsFinished(index))
            return;
        double none = double.PositiveInfinity;
        double start = scheduler.Split.StartContribution(index, ref none);
        Record(
            index,
            scheduler.Split.IsFinished
                ? start
                : new Pieces<T, TRegister, Uncovered>(ref scheduler.Split, start).Share(ref scheduler)
        );
    }

    private bool IsFinished(int index) => double.IsFinite(contributions.Items[index]);

    /// <summary>Takes a contribution, or a part of one that is above the limit.</summary>
    private void Record(int index, double contribution)
    {
        contributions.Items[index] = contribution;
        // Bounds and partial sums are rounded too, so a point is ruled out only well clear of a tie.
        Lower(ref limit, contribution * (Ties.Factor * Ties.Factor * Ties.Factor));
    }

    private bool IsSettledRoughly(ref PivotSplit<T, TRegister> split, int k)
    {
        double enough = Volatile.Read(ref limit);
        if (!double.IsFinite(enough))
            return false;
        RaiseBound(ref split, k, enough, FinestFloor, FinestFloor);
        return bounds.Items[k] > enough || IsFinished(order.Items[k]);
    }

    /// <summary>
    /// Makes ever finer rough passes, until the bound is above <paramref name="enough"/>, is exact, or has had the last
    /// floor.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void RaiseBound(
        ref PivotSplit<T, TRegister> split,
        int k,
        double enough,
        double firstFloor,
        double lastFloor
    )
    {
        int index = order.Items[k];
        ref double bound = ref bounds.Items[k];
        for (
            double floor =
                firstFloor * (double.IsFinite(enough) ? enough : T.Product(set.Reference - set.Points[index]));
            ;
            floor /= 10
        )
        {
            (double volume, bool isWhole) = split.RoughContribution(index, floor, enough);
            bound = Math.Max(bound, volume);
            if (isWhole && volume <= enough)
                Record(index, volume);
            if (isWhole || bound > enough || floor <= lastFloor * bound)
                return;
        }
    }

    /// <summary>
    /// Tries an enlarged copy of the point's free box, which few rivals reach and which is mostly uncovered.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private bool IsRuledOutNearby(ref PivotSplit<T, TRegister> split, int index, double bound)
    {
        double shortfall = Volatile.Read(ref limit) / bound;
        if (tree is null || !double.IsFinite(shortfall))
            return false;
        T point = set.Points[index];
        T stretch = T.All(Math.Pow(4 * shortfall * shortfall, 1.0 / set.Objectives));
        T corner = T.Min(set.Reference, point + (corners.Items[index] - point) * stretch);
        return split.ContributionBelow(index, corner, ref limit) > Volatile.Read(ref limit);
    }
}
