using System.Runtime.InteropServices;
using MoeaKit.Indicators;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Measuring;

/// <summary>The indicators other than hypervolume. Each function's contract is in moeakit.h.</summary>
internal static unsafe class QualityExports
{
    [UnmanagedCallersOnly(EntryPoint = "moeakit_gd")]
    public static Status Gd(
        double* points,
        int count,
        int objectives,
        double* front,
        int frontCount,
        int frontObjectives,
        double* score,
        Options* options
    ) => Report(points, count, objectives, score, options, (set, given) =>
        {
            PointSet sample = Sets.Copy(front, frontCount, frontObjectives, "front");
            return Quality.GenerationalDistance(set, sample, given.Token);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_igd")]
    public static Status Igd(
        double* points,
        int count,
        int objectives,
        double* front,
        int frontCount,
        int frontObjectives,
        double* score,
        Options* options
    ) => Report(points, count, objectives, score, options, (set, given) =>
        {
            PointSet sample = Sets.Copy(front, frontCount, frontObjectives, "front");
            return Quality.InvertedGenerationalDistance(set, sample, given.Token);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_igd_plus")]
    public static Status IgdPlus(
        double* points,
        int count,
        int objectives,
        double* front,
        int frontCount,
        int frontObjectives,
        double* score,
        Options* options
    ) => Report(points, count, objectives, score, options, (set, given) =>
        {
            PointSet sample = Sets.Copy(front, frontCount, frontObjectives, "front");
            return Quality.InvertedGenerationalDistancePlus(set, sample, given.Maximize, given.Token);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_epsilon")]
    public static Status Epsilon(
        double* points,
        int count,
        int objectives,
        double* front,
        int frontCount,
        int frontObjectives,
        double* score,
        Options* options
    ) => Report(points, count, objectives, score, options, (set, given) =>
        {
            PointSet sample = Sets.Copy(front, frontCount, frontObjectives, "front");
            return Quality.AdditiveEpsilon(set, sample, given.Maximize, given.Token);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_r2")]
    public static Status R2(
        double* points,
        int count,
        int objectives,
        double* ideal,
        int length,
        double* weights,
        int weightCount,
        int weightObjectives,
        double* score,
        Options* options
    ) => Report(points, count, objectives, score, options, (set, given) =>
        {
            PointSet? rows = weights is null ? null : Sets.Copy(weights, weightCount, weightObjectives, "weights");
            return Quality.R2(set, Caller.Array(ideal, length, "ideal"), rows, given.Maximize, given.Token);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_spacing")]
    public static Status Spacing(double* points, int count, int objectives, double* score, Options* options) =>
        Report(points, count, objectives, score, options, (set, given) => Quality.Spacing(set, given.Token));

    [UnmanagedCallersOnly(EntryPoint = "moeakit_ua")]
    public static Status Ua(double* points, int count, int objectives, double* score, Options* options) =>
        Report(points, count, objectives, score, options, (set, given) =>
            Quality.UniformityAssessment(set, given.Token)
        );

    [UnmanagedCallersOnly(EntryPoint = "moeakit_sa")]
    public static Status Sa(
        double* points,
        int count,
        int objectives,
        double* ideal,
        int length,
        double* score,
        Options* options
    ) =>
        Report(points, count, objectives, score, options, (set, given) =>
            Quality.SpreadAssessment(set, Caller.Array(ideal, length, "ideal"), given.Maximize, given.Token)
        );

    private static Status Report(
        double* points,
        int count,
        int objectives,
        double* score,
        Options* options,
        Func<PointSet, Options, Score> measure
    ) =>
        Call.Guarded(() =>
        {
            Score found = measure(Sets.Measured(points, count, objectives), Options.At(options));
            Caller.Reference(score, "score") = found.Value ?? double.NaN;
            if (found.Value is null)
                throw new UndefinedScoreException($"The score is undefined: {found.Reason}.");
        });
}
