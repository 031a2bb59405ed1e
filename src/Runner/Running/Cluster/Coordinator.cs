using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using MoeaKit.Runner.Reading;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>The first process: it keeps the queue of work, does some of it, and lets workers take the rest.</summary>
internal static class Coordinator
{
    private static readonly TimeSpan LeastUptime = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan LongestFarewell = TimeSpan.FromSeconds(15);

    /// <summary>
    /// Keeps the cluster up while <paramref name="execute"/> uses it. If that is interrupted, the workers are left to
    /// wait for a restart.
    /// </summary>
    public static void Host(
        Listener listener,
        Experiment experiment,
        int jobs,
        ILogger log,
        Action<Backend> execute,
        CancellationToken cancellation
    )
    {
        var queue = new WorkQueue();
        var registry = new WorkerRegistry(JoinRequest.Of(experiment, jobs), queue, log);
        using var keeper = new SiloKeeper(CreateSilo, registry, log, cancellation);
        log.Notice()
            .Information(
                "Listening. Workers join with: moeakit worker FILE --join {Address}",
                listener.Settings.First.ToString()
            );
        long start = Stopwatch.GetTimestamp();

        using var ended = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        CancellationToken token = ended.Token;
        try
        {
            new WorkExecutor(experiment, log, token).Start(jobs, (job, last) =>
                queue.Next(new Job(Job.Here, job), last, Timeout.InfiniteTimeSpan, token).GetAwaiter().GetResult()
            );
            execute(new ClusterBackend(queue, jobs, cancellation));
            registry.EndExperiment();
            AwaitFarewells(keeper, start, cancellation);
        }
        finally
        {
            ended.Cancel();
        }

        ClusterSilo CreateSilo() =>
            new(listener.Settings, listener.EndPoint, listener.Settings.First, services =>
                services.AddSingleton(registry).AddSingleton(queue).AddGrainService<CoordinatorService>()
            );
    }

    /// <summary>
    /// Stays until the workers have heard and left, and long enough for those that were waiting for a very short
    /// experiment to arrive.
    /// </summary>
    private static void AwaitFarewells(SiloKeeper keeper, long start, CancellationToken cancellation)
    {
        long end = Stopwatch.GetTimestamp();
        while (
            Stopwatch.GetElapsedTime(end) < LongestFarewell
            && (Stopwatch.GetElapsedTime(start) < LeastUptime || keeper.HasCompany)
        )
        {
            if (cancellation.WaitHandle.WaitOne(50))
                return;
        }
    }
}
