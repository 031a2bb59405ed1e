using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Connections.Security;

namespace MoeaKit.Runner.Running;

/// <summary>
/// This process as an Orleans silo, which gives membership, transport and failure detection. It is started once.
/// </summary>
internal sealed class ClusterSilo : IFatalErrorHandler, IHostLifetime, IDisposable
{
    private readonly CancellationTokenSource expelled = new();
    private readonly IHost host;

    /// <param name="settings">What the cluster's processes share.</param>
    /// <param name="listening">Where to accept connections.</param>
    /// <param name="advertised">Where the others reach it.</param>
    /// <param name="addServices">What else it hosts.</param>
    public ClusterSilo(
        ClusterSettings settings,
        IPEndPoint listening,
        IPEndPoint advertised,
        Action<IServiceCollection> addServices
    )
    {
        // An empty builder reads no files and no environment, and logs nowhere.
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.UseOrleans(silo =>
        {
            silo.Configure<ClusterOptions>(options =>
                options.ClusterId = options.ServiceId = $"moeakit-{settings.First}"
            );
            silo.Configure<EndpointOptions>(options =>
                (options.AdvertisedIPAddress, options.SiloPort, options.SiloListeningEndpoint, options.GatewayPort) = (
                    advertised.Address,
                    advertised.Port,
                    listening,
                    0
                )
            );
            silo.Configure<ClusterMembershipOptions>(options =>
            {
                // A silo that was killed bars others from joining until its heartbeat is stale, which by default takes
                // minutes.
                options.IAmAliveTablePublishTimeout = options.TableRefreshTimeout = TimeSpan.FromSeconds(5);
                // On a busy machine Orleans stretches its probes to 20 s each, and a lost worker would hold up a run
                // for a minute.
                options.MaxProbeTimeout = TimeSpan.FromSeconds(7);
                options.MaxJoinAttemptTime = TimeSpan.FromMinutes(1);
                // Both hold one machine's clock against another's. They would take a worker for dead as it joins, if
                // its clock were behind by the time allowed for joining, or by an hour.
                options.EvictWhenMaxJoinAttemptTimeExceeded = false;
                options.SiloGenerationRetirementAge = null;
            });
            if (settings.RedisOptions is not { } redis)
                silo.UseDevelopmentClustering(settings.First);
            else
                silo.UseRedisClustering(options => options.ConfigurationOptions = redis.Clone());
            if (settings.Credentials is { } credentials)
                silo.UseTls(credentials.Own, options => Secure(options, credentials));
        });
        builder
            .Services.AddSingleton<IFatalErrorHandler>(this)
            .AddSingleton<IHostLifetime>(this)
            .AddSingleton<CoordinatorClient>();
        addServices(builder.Services);
        host = builder.Build();
    }

    /// <summary>
    /// Fires when the others have declared this silo dead, as they do while it is paused. It can then only be replaced.
    /// </summary>
    public CancellationToken Expelled => expelled.Token;

    public SiloAddress Address => host.Services.GetRequiredService<ILocalSiloDetails>().SiloAddress;

    public IClusterMembershipService Membership => host.Services.GetRequiredService<IClusterMembershipService>();

    public ICoordinatorService CoordinatorOn(SiloAddress silo) =>
        host.Services.GetRequiredService<CoordinatorClient>().On(silo);

    public void Start(CancellationToken cancellation) =>
        host.StartAsync(cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();

    /// <summary>Leaves the cluster, without waiting long for a table that may have gone.</summary>
    public void Dispose()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        Task stopping = Task.Run(async () =>
        {
            await host.StopAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            host.Dispose();
        });
        Task.WaitAny([stopping], TimeSpan.FromSeconds(4));
    }

    bool IFatalErrorHandler.IsUnexpected(Exception exception) => exception is not ThreadAbortException;

    // Orleans's own handler ends the process.
    void IFatalErrorHandler.OnFatalException(object? sender, string? context, Exception? exception) =>
        _ = expelled.CancelAsync();

    // The host's own lifetime would take Ctrl-C for itself.
    Task IHostLifetime.WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    Task IHostLifetime.StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private static void Secure(TlsOptions options, Credentials credentials)
    {
        options.ClientCertificateMode = options.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.RemoteCertificateValidation = (certificate, _, _) => credentials.Trusts(certificate);
        options.OnAuthenticateAsClient = (_, client) => client.TargetHost = Credentials.HostName;
    }
}
