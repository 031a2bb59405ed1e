using System.Net;
using MoeaKit.Runner.Files;
using StackExchange.Redis;

namespace MoeaKit.Runner.Running;

/// <summary>What all of a cluster's processes must agree on.</summary>
/// <param name="First">Where the first process is reached.</param>
/// <param name="Credentials">The certificates, or null on loopback without TLS.</param>
/// <param name="Redis">
/// The connection string of a Redis server that holds the membership table, or null if the first process does.
/// </param>
internal sealed record ClusterSettings(IPEndPoint First, Credentials? Credentials, string? Redis)
{
    /// <summary>
    /// Read at once, since Orleans would find a mistake only while it starts, and a worker would keep trying.
    /// </summary>
    public ConfigurationOptions? RedisOptions { get; } = Redis is null ? null : ReadRedis(Redis);

    // The text is not quoted back, since it may hold a password.
    private static ConfigurationOptions ReadRedis(string text)
    {
        InputException refusal = new Place("--redis").Error(
            "this is no connection string. Write HOST:PORT and then any options, "
                + "like 127.0.0.1:6379,ssl=true,password=SECRET."
        );
        try
        {
            return ConfigurationOptions.Parse(text) is { EndPoints.Count: > 0 } options ? options : throw refusal;
        }
        catch (ArgumentException)
        {
            throw refusal;
        }
    }
}

/// <summary>A first process's settings, and where it accepts connections.</summary>
internal sealed record Listener(ClusterSettings Settings, IPEndPoint EndPoint);
