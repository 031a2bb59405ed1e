using System.Runtime.InteropServices;
using MoeaKit.Indicators;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Measuring;

/// <summary>Pareto dominance. Each function's contract is in moeakit.h.</summary>
internal static unsafe class ParetoExports
{
    [UnmanagedCallersOnly(EntryPoint = "moeakit_ranks")]
    public static Status Ranks(double* points, int count, int objectives, long* ranks, Options* options) =>
        Call.Guarded(() =>
        {
            Options given = Options.At(options);
            PointSet set = Sets.Measured(points, count, objectives);
            Caller.Fill(ranks, Pareto.Ranks(set, given.Maximize, given.Token), "ranks");
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_non_dominated")]
    public static Status NonDominated(
        double* points,
        int count,
        int objectives,
        long* positions,
        long* found,
        Options* options
    ) =>
        Call.Guarded(() =>
        {
            Options given = Options.At(options);
            PointSet set = Sets.Measured(points, count, objectives);
            int[] front = Pareto.NonDominated(set, given.Maximize, given.Token);
            Caller.Reference(found, "found") = front.Length;
            Caller.Fill(positions, front, "positions");
        });
}
