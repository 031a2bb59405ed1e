using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// The three jobs, for points held in a <typeparamref name="T"/> on a processor whose widest vector is
/// <typeparamref name="TRegister"/>.
/// </summary>
internal sealed unsafe class PackedMethod<T, TRegister> : PackedMethod
    where T : unmanaged, ILanes<T>
    where TRegister : unmanaged, ILanes<TRegister>
{
    public static readonly PackedMethod<T, TRegister> Instance = new();

    public override double Volume(in Job job)
    {
        using var set = new PackedSet<T>(job);
        var scheduler = new Scheduler<T, TRegister>(set, null, job.Options.Threads, job.CancellationToken);
        try
        {
            double start = scheduler.Split.StartVolume();
            if (scheduler.Split.IsFinished)
                return start;
            var rest = new Pieces<T, TRegister, Covered>(ref scheduler.Split, start);
            return rest.Share(ref scheduler, ProgressCounter.For(job, rest.Weight));
        }
        finally
        {
            scheduler.Dispose();
        }
    }

    public override void Contributions(in Job job, Span<double> contributions)
    {
        using var set = new PackedSet<T>(job);
        using var tree = PointTree<T>.Over(set, job.CancellationToken);
        var counter = ProgressCounter.For(job, set.Count);
        var scheduler = new Scheduler<T, TRegister>(set, tree, job.Options.Threads, job.CancellationToken);
        try
        {
            fixed (double* pinned = contributions[..set.Count])
            {
                double* results = pinned;
                scheduler.Run(set.Count, (ref split, i) =>
                {
                    results[i] = split.Contribution(i);
                    counter?.Advance();
                    return true;
                });
            }
        }
        finally
        {
            scheduler.Dispose();
        }
        Ties.LevelLeast(contributions[..set.Count]);
    }

    public override Contributor LeastContributor(in Job job)
    {
        using var set = new PackedSet<T>(job);
        using var masks = RivalMasks<T>.Over(set, job);
        bool needsTree = masks is null || set.Objectives <= LeastSearch<T, TRegister>.MostObjectivesNearby;
        using var tree = needsTree ? PointTree<T>.Over(set, job.CancellationToken) : null;
        var counter = ProgressCounter.For(job, (long)set.Count * LeastSearch<T, TRegister>.StepsPerPoint);
        using var search = new LeastSearch<T, TRegister>(set, tree, masks, counter, job.CancellationToken);
        var scheduler = new Scheduler<T, TRegister>(set, tree, job.Options.Threads, job.CancellationToken);
        try
        {
            return search.Find(ref scheduler);
        }
        finally
        {
            scheduler.Dispose();
        }
    }

    public override double ContributionOfFirst(in Job job, double limit)
    {
        using var set = new PackedSet<T>(job);
        using var split = new PivotSplit<T, TRegister>(set, job.CancellationToken);
        return split.Contribution(0, limit);
    }
}
