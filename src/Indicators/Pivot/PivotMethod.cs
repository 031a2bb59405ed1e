using System.Runtime.Intrinsics;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// The pivot split, after A. Jaszkiewicz, "Improved Quick Hypervolume Algorithm". For n points in d objectives it takes
/// time exponential in d at worst, and O(nd) memory. This class picks the vectors that suit the job and the processor,
/// and spots the jobs that need no splitting: degenerate fronts, and most volumes in four objectives.
/// </summary>
internal sealed class PivotMethod : Method
{
    /// <summary>So few points are split in less time than it takes to look for a curve through them.</summary>
    private const int FewPoints = 16;

    public override double Volume(in Job job)
    {
        Method method = For(job);

        // In narrower vectors the sweep is slower than the split.
        bool maySweep = job.Objectives == HyperspaceSweep.Objectives && Vector256.IsHardwareAccelerated;
        return (maySweep && method is PackedMethod ? HyperspaceSweep.Volume(job) : null) ?? method.Volume(job);
    }

    public override void Contributions(in Job job, Span<double> contributions) =>
        For(job).Contributions(job, contributions);

    public override Contributor LeastContributor(in Job job) => For(job).LeastContributor(job);

    private static Method For(in Job job) =>
        (job.Count > FewPoints ? MonotoneCurve.Through(job) : null) ?? (Method)For(job.Objectives);

    public static PackedMethod For(int objectives)
    {
        if (Vector512.IsHardwareAccelerated)
            return objectives <= 4 ? PackedMethod<Lanes4, Lanes8>.Instance : Widened<Lanes8, Lanes8>(objectives);
        if (Vector256.IsHardwareAccelerated)
            return Widened<Lanes4, Lanes4>(objectives);
        return Vector128.IsHardwareAccelerated
            ? Widened<Pair<Lanes2>, Lanes2>(objectives)
            : Widened<Pair<Pair<Lanes1>>, Pair<Lanes1>>(objectives);
    }

    /// <summary>Widens <typeparamref name="T"/>, which has at least four lanes, until it holds a point.</summary>
    private static PackedMethod Widened<T, TRegister>(int objectives)
        where T : unmanaged, ILanes<T>
        where TRegister : unmanaged, ILanes<TRegister> =>
        ((objectives - 1) / T.Count) switch
        {
            < 1 => PackedMethod<T, TRegister>.Instance,
            < 2 => PackedMethod<Pair<T>, TRegister>.Instance,
            < 3 => PackedMethod<Triple<T>, TRegister>.Instance,
            < 4 => PackedMethod<Pair<Pair<T>>, TRegister>.Instance,
            < 8 => PackedMethod<Pair<Pair<Pair<T>>>, TRegister>.Instance,
            _ => PackedMethod<Pair<Pair<Pair<Pair<T>>>>, TRegister>.Instance,
        };
}
