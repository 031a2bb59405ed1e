using System.Runtime.InteropServices;
using MoeaKit.Indicators;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Measuring;

/// <summary>Hypervolume and what comes of it. Each function's contract is in moeakit.h.</summary>
internal static unsafe class HypervolumeExports
{
    [UnmanagedCallersOnly(EntryPoint = "moeakit_hypervolume")]
    public static Status Volume(
        double* points,
        int count,
        int objectives,
        double* reference,
        int length,
        double* volume,
        Options* options
    ) =>
        Call.Guarded(() =>
        {
            var job = new Job(points, count, objectives, reference, length, options);
            Caller.Reference(volume, "volume") = Hypervolume.Of(job.Points, job.Reference, job.Options, job.Token);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_estimate_hypervolume")]
    public static Status Estimate(
        double* points,
        int count,
        int objectives,
        double* reference,
        int length,
        double* volume,
        double* standardError,
        Options* options
    ) =>
        Call.Guarded(() =>
        {
            var job = new Job(points, count, objectives, reference, length, options);
            HypervolumeEstimate estimate = Hypervolume.Estimate(job.Points, job.Reference, job.Options, job.Token);
            Caller.Reference(volume, "volume") = estimate.Volume;
            Caller.Reference(standardError, "standard_error") = estimate.StandardError;
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_contributions")]
    public static Status Contributions(
        double* points,
        int count,
        int objectives,
        double* reference,
        int length,
        double* each,
        Options* options
    ) =>
        Call.Guarded(() =>
        {
            var job = new Job(points, count, objectives, reference, length, options);
            Span<double> contributions = Caller.Array(each, count, "contributions");
            Hypervolume.Contributions(job.Points, job.Reference, job.Options, job.Token).CopyTo(contributions);
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_least_contributor")]
    public static Status LeastContributor(
        double* points,
        int count,
        int objectives,
        double* reference,
        int length,
        long* position,
        Options* options
    ) =>
        Call.Guarded(() =>
        {
            var job = new Job(points, count, objectives, reference, length, options);
            Contributor least = Hypervolume.LeastContributor(job.Points, job.Reference, job.Options, job.Token);
            Caller.Reference(position, "position") = least.Index;
        });

    [UnmanagedCallersOnly(EntryPoint = "moeakit_select_subset")]
    public static Status SelectSubset(
        double* points,
        int count,
        int objectives,
        double* reference,
        int length,
        int size,
        long* positions,
        Options* options
    ) =>
        Call.Guarded(() =>
        {
            var job = new Job(points, count, objectives, reference, length, options);
            int kept = Caller.Size(size, "size of the subset");
            int[] chosen = Hypervolume.SelectSubset(job.Points, job.Reference, kept, job.Options, job.Token);
            Caller.Fill(positions, chosen, "positions");
        });

    /// <summary>The arguments that they all take, checked.</summary>
    private readonly ref struct Job(
        double* points,
        int count,
        int objectives,
        double* reference,
        int length,
        Options* options
    )
    {
        public PointSet Points { get; } = Sets.Measured(points, count, objectives);

        public ReadOnlySpan<double> Reference { get; } = Caller.Array(reference, length, "reference");

        public HypervolumeOptions? Options { get; } = options is null ? null : options->Hypervolume;

        public CancellationToken Token { get; } = options is null ? default : options->Token;
    }
}
