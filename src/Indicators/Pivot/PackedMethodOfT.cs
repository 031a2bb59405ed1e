using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Pivot;

/// <summary>The three jobs, for points held in a <typeparamref name="T"/> on a processor whose widest vector is <typeparamref name="TRegister"/>.</summary>
internal sealed unsafe class PackedMethod<T, TRegister> : PackedMethod
    where T : unmanaged, ILanes<T>
    where TRegister : unmanaged, ILanes<TRegister>
{
    public static readonly PackedMethod<T, TRegister> Instance = new();

    public override double Volume(in Job job)
    {
        using var set = new PackedSet<T>(job);
        var crew = new Crew<T, TRegister>(set, null, job.Options.Threads, job.CancellationToken);
        try
        {
            double start = crew.Split.StartVolume();
            if (crew.Split.IsFinished) return start;
            var rest = new Pieces<T, TRegister, Covered>(ref crew.Split, start);
            return rest.Share(ref crew, Milestones.For(job, rest.Weight));
        }
        finally
        {
            crew.Dispose();
        }
    }

    public override void Contributions(in Job job, Span<double> contributions)
    {
        using var set = new PackedSet<T>(job);
        using var tree = PointTree<T>.Over(set, job.CancellationToken);
        var milestones = Milestones.For(job, set.Count);
        var crew = new Crew<T, TRegister>(set, tree, job.Options.Threads, job.CancellationToken);
        try
        {
            fixed (double* pinned = contributions[..set.Count])
            {
                double* results = pinned;
                crew.Run(set.Count, (ref split, i) =>
                {
                    results[i] = split.Contribution(i);
                    milestones?.Advance();
                    return true;
                });
            }
        }
        finally
        {
            crew.Dispose();
        }
        Ties.LevelLeast(contributions[..set.Count]);
    }

    public override Contributor LeastContributor(in Job job)
    {
        using var set = new PackedSet<T>(job);
        using var masks = RivalMasks<T>.Over(set, job);
        bool needsTree = masks is null || set.Objectives <= LeastSearch<T, TRegister>.MostObjectivesNearby;
        using var tree = needsTree ? PointTree<T>.Over(set, job.CancellationToken) : null;
        var milestones = Milestones.For(job, (long)set.Count * LeastSearch<T, TRegister>.StepsPerPoint);
        using var search = new LeastSearch<T, TRegister>(set, tree, masks, milestones, job.CancellationToken);
        var crew = new Crew<T, TRegister>(set, tree, job.Options.Threads, job.CancellationToken);
        try
        {
            return search.Find(ref crew);
        }
        finally
        {
            crew.Dispose();
        }
    }

    public override double ContributionOfFirst(in Job job, double limit)
    {
        using var set = new PackedSet<T>(job);
        using var split = new PivotSplit<T, TRegister>(set, job.CancellationToken);
        return split.Contribution(0, limit);
    }
}
