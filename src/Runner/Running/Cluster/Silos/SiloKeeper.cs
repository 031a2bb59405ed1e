using MoeaKit.Runner.Files;
using Serilog;
using StackExchange.Redis;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Keeps the first process's silo up, and passes on what it finds out. If the workers vote it dead, it is replaced and
/// they join again. Once it has started, one thread alone uses it, replaces it and stops it.
/// </summary>
internal sealed class SiloKeeper : IDisposable
{
    private static readonly TimeSpan Look = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Retry = TimeSpan.FromSeconds(10);

    private readonly Func<ClusterSilo> create;
    private readonly WorkerRegistry registry;
    private readonly ILogger log;
    private readonly CancellationTokenSource ended = new();
    private readonly Thread watcher;
    private volatile bool hasCompany;

    /// <summary>Returns once the first silo is up, and throws if it cannot be started.</summary>
    public SiloKeeper(Func<ClusterSilo> create, WorkerRegistry registry, ILogger log, CancellationToken cancellation)
    {
        this.create = create;
        this.registry = registry;
        this.log = log;
        ClusterSilo first = Start(cancellation);
        watcher = new Thread(() => Keep(first)) { IsBackground = true };
        watcher.Start();
    }

    /// <summary>Whether any other silo is in the cluster, or on its way in.</summary>
    public bool HasCompany => hasCompany;

    /// <summary>No silo is started after this returns.</summary>
    public void Dispose()
    {
        ended.Cancel();
        watcher.Join();
        ended.Dispose();
    }

    private ClusterSilo Start(CancellationToken cancellation)
    {
        ClusterSilo silo = create();
        try
        {
            silo.Start(cancellation);
            return silo;
        }
        catch (Exception error)
        {
            silo.Dispose();
            // The library's own advice is to go on without a connection.
            if (error is RedisConnectionException)
                throw new Place("--redis").Error(
                    "the server cannot be reached, or refused the password. "
                        + "Check that it is running, and its address and options."
                );
            throw;
        }
    }

    private void Keep(ClusterSilo? first)
    {
        for (; first is not null || !ended.IsCancellationRequested; first = null)
        {
            try
            {
                using ClusterSilo silo = first ?? Start(ended.Token);
                Watch(silo);
            }
            catch (Exception error)
            {
                if (ended.IsCancellationRequested)
                    return;
                log.Warning(error, "The cluster is down, and will be started again: {Reason}", error.Message);
                ended.Token.WaitHandle.WaitOne(Retry);
            }
        }
    }

    private void Watch(ClusterSilo silo)
    {
        while (!silo.Expelled.IsCancellationRequested)
        {
            ClusterMembershipSnapshot membership = silo.Membership.CurrentSnapshot;
            registry.Update(membership);
            hasCompany =
                membership.Members.Values.Count(member => member.Status is SiloStatus.Active or SiloStatus.Joining) > 1;
            if (ended.Token.WaitHandle.WaitOne(Look))
                return;
        }
        hasCompany = false;
        log.Warning(
            "This process was taken for dead, or is missing from the membership table. "
                + "The cluster is started afresh, and the workers join again."
        );
        registry.RemoveAll();
    }
}
