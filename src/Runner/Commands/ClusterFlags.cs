using System.CommandLine;
using System.Net;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Running;

namespace MoeaKit.Runner.Commands;

/// <summary>The flags that the first process and its workers share.</summary>
internal sealed class ClusterFlags
{
    private readonly Option<string> address;
    private readonly Option<string> advertise = Flags.Value(
        "--advertise",
        "HOST:PORT",
        "Where the cluster's other processes reach this one, if it cannot tell itself."
    );
    private readonly Option<string> tls = Flags.Value(
        "--tls",
        "DIR",
        "The folder that 'moeakit certificates' made. Any address but loopback needs it."
    );
    private readonly Option<string> redis = Flags.Value(
        "--redis",
        "HOST:PORT",
        "A Redis server to hold the membership table, in place of the first process."
    );

    public ClusterFlags(Command command, Option<string> address)
    {
        this.address = address;
        foreach (Option option in (Option[])[address, advertise, tls, redis])
            command.Add(option);
    }

    /// <summary>The settings of a first process and where it listens; null if it is not to.</summary>
    public Listener? ForFirst(ParseResult parsed)
    {
        if (EndPoint(parsed, address) is not { } listening)
        {
            return
                ((Option<string>[])[advertise, tls, redis]).FirstOrDefault(flag => parsed.GetValue(flag) is not null)
                    is { } stray
                ? throw new Place(stray.Name).Error(
                    $"it is for a cluster. Add {address.Name} HOST:PORT, or leave it out."
                )
                : null;
        }
        IPEndPoint first = EndPoint(parsed, advertise) ?? listening;
        ClusterSettings settings = Settings(parsed, first, listening);
        return new(settings, Addresses.Free(listening, new Place(address.Name)));
    }

    /// <summary>The settings of a worker, and its own address if it was given one.</summary>
    public (ClusterSettings Settings, IPEndPoint? Advertised) ForWorker(ParseResult parsed)
    {
        IPEndPoint first = EndPoint(parsed, address)!;
        IPEndPoint? own = EndPoint(parsed, advertise);
        ClusterSettings settings = Settings(parsed, first, own ?? first);
        if (own is not null)
            Addresses.Free(Addresses.ListeningFor(own), new Place(advertise.Name));
        return (settings, own);
    }

    private static IPEndPoint? EndPoint(ParseResult parsed, Option<string> flag) =>
        parsed.GetValue(flag) is { } text ? Addresses.Parse(text, new Place(flag.Name)) : null;

    private ClusterSettings Settings(ParseResult parsed, IPEndPoint first, IPEndPoint own)
    {
        Credentials? credentials = parsed.GetValue(tls) is { } folder ? Credentials.Read(folder) : null;
        var place = new Place(address.Name);
        if (
            credentials is null
            && new[] { own, first }.FirstOrDefault(end => !IPAddress.IsLoopback(end.Address)) is { } open
        )
            throw place.Error(
                $"{open} is not loopback, so it needs TLS. Run 'moeakit certificates certs' once, "
                    + "copy that folder to every machine, and add --tls certs."
            );
        if (Addresses.IsWildcard(first.Address))
            throw place.Error(
                $"{first.Address} is no address to be reached at. "
                    + "Give the first process's own, or add --advertise HOST:PORT to it."
            );
        return new(first, credentials, parsed.GetValue(redis));
    }
}
