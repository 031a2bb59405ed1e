using System.Numerics;
using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// A job's points as vectors, read-only once built. They keep their own coordinates, since measuring them from the
/// reference would round away the gap between close points. Spare lanes hold 0 in a point and 1 in the reference.
/// </summary>
internal readonly unsafe struct PackedSet<T> : IDisposable
    where T : unmanaged, ILanes<T>
{
    private readonly AlignedScratch<T> memory;
    private readonly T* onlyLane;
    private readonly T* allButLane;

    [MethodImpl(Compile.Hot)]
    public PackedSet(in Job job)
    {
        Count = job.Count;
        Objectives = job.Objectives;
        memory = new AlignedScratch<T>(Count + 2 * Objectives + 3);
        Points = memory.Items;
        onlyLane = Points + Count + 2;
        allButLane = onlyLane + Objectives;

        Points[Count] = T.All(1);
        job.Reference.CopyTo(new Span<double>(Points + Count, Objectives));
        for (int i = 0; i < Count; i++)
        {
            if (job.CancellationToken.IsCancellationRequested)
            {
                memory.Dispose();
                job.CancellationToken.ThrowIfCancellationRequested();
            }
            Points[i] = default;
            job[i].CopyTo(new Span<double>(Points + i, Objectives));
        }

        Points[Count + 1] = default;
        allButLane[Objectives] = T.All(double.PositiveInfinity);
        for (int j = 0; j < Objectives; j++)
        {
            ((double*)(Points + Count + 1))[j] = j;
            onlyLane[j] = T.All(double.NegativeInfinity);
            ((double*)(onlyLane + j))[j] = double.PositiveInfinity;
            allButLane[j] = default(T) - onlyLane[j];
        }
    }

    public int Count { get; }

    public int Objectives { get; }

    public T* Points { get; }

    public T Reference
    {
        [MethodImpl(Compile.Inline)]
        get => Points[Count];
    }

    /// <summary>Each objective's own number, in its lane.</summary>
    public T ObjectiveNumbers
    {
        [MethodImpl(Compile.Inline)]
        get => Points[Count + 1];
    }

    private static ulong EveryLane
    {
        [MethodImpl(Compile.Inline)]
        get => ulong.MaxValue >> (64 - T.Count);
    }

    /// <summary>Whether a point covers any of a box with the upper corner <paramref name="high"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static bool Reaches(T point, T high) => T.Below(point, high) == EveryLane;

    /// <summary>
    /// Raises a corner to <paramref name="to"/> in one objective. Writing that lane alone would stall the next vector
    /// read.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public T Raise(T corner, T to, int objective) => T.Max(corner, T.Min(to, onlyLane[objective]));

    /// <summary>
    /// Lowers a corner to <paramref name="to"/> in one objective, or in none if given <see cref="Objectives"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public T Lower(T corner, T to, int objective) => T.Min(corner, T.Max(to, allButLane[objective]));

    /// <summary>The best value of each objective.</summary>
    [MethodImpl(Compile.Hot)]
    public T Ideal()
    {
        T ideal = Points[0];
        for (int i = 1; i < Count; i++)
            ideal = T.Min(ideal, Points[i]);
        return ideal;
    }

    /// <summary>
    /// Finds the upper corner of a box that holds all of a point's contribution; false if another point is as good
    /// everywhere.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public bool TryEnclose(int index, out T corner)
    {
        T* points = Points;
        T point = points[index];
        T high = Reference;
        corner = high;
        for (int i = 0, count = Count; i < count; i++)
            if (i != index && !TryCutSlab(point, points[i], ref high))
                return false;
        corner = high;
        return true;
    }

    /// <summary>
    /// The upper corner of a box at a point that no rival reaches, or the point itself if none is found.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public T FreeCorner(int index)
    {
        T* points = Points;
        T point = points[index];
        T high = Reference;
        for (int i = 0, count = Count; i < count; i++)
            if (i != index && !TryShutOut(point, points[i], ref high))
                return point;
        return high;
    }

    /// <summary>
    /// A rival that is behind in one objective alone covers a whole slab of a point's box. False if it is behind in
    /// none.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public bool TryCutSlab(T point, T rival, ref T high)
    {
        ulong behind = T.Below(point, rival);
        if ((behind & (behind - 1)) != 0)
            return true;
        if (behind == 0)
            return false;
        high = Lower(high, rival, BitOperations.TrailingZeroCount(behind));
        return true;
    }

    /// <summary>
    /// Shuts a rival out of a point's box, in the objective that keeps the largest share of it. False if none is kept.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public bool TryShutOut(T point, T rival, ref T high)
    {
        if (!Reaches(rival, high))
            return true;
        int objective = BestCut(point, rival, high);
        if (objective < 0)
            return false;
        high = Lower(high, rival, objective);
        return true;
    }

    /// <summary>
    /// The objective in which a cut at a rival keeps the largest share of a point's box, or -1 if none keeps any.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static int BestCut(T point, T rival, T high)
    {
        T shares = (rival - point) / (high - point);
        double best = T.Greatest(shares);
        return best > 0 ? BitOperations.TrailingZeroCount(~T.Below(shares, T.All(best))) : -1;
    }

    public void Dispose() => memory.Dispose();
}
