using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Finds out whether the first process is up, and whether its certificates fit. Orleans enforces them, but would only
/// keep retrying; this is what lets a worker say why it cannot join.
/// </summary>
internal static class ConnectionProbe
{
    /// <exception cref="InputException">It is up, and will never let this worker in.</exception>
    public static async Task<bool> IsAnswered(ClusterSettings settings, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(TimeSpan.FromSeconds(10));
        using var client = new TcpClient(settings.First.AddressFamily);
        bool? isTrusted = null;
        try
        {
            await client.ConnectAsync(settings.First, patience.Token).ConfigureAwait(false);
            using var tls = new SslStream(client.GetStream(), false, (_, certificate, _, _) =>
                (isTrusted = settings.Credentials?.Trusts(certificate as X509Certificate2) == true).Value
            );
            await tls.AuthenticateAsClientAsync(
                    new SslClientAuthenticationOptions { TargetHost = Credentials.HostName },
                    patience.Token
                )
                .ConfigureAwait(false);
        }
        catch (Exception error) when (error is SocketException or OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            return false;
        }
        catch (Exception error) when (error is AuthenticationException or IOException)
        {
            // A silo without TLS answers with its own preamble, and a connection that is merely dropped says nothing.
            if (isTrusted is null && settings.Credentials is not null && error is IOException)
                return false;
        }

        string? refusal = (isTrusted, settings.Credentials) switch
        {
            (false, null) =>
                "it needs a certificate. Copy the first process's folder of certificates here, and name it with --tls.",
            (false, _) =>
                "its certificates are from another authority. Copy the first process's folder of certificates here.",
            (null, not null) => "the first process does not use TLS. Give --tls to both, or to neither.",
            _ => null,
        };
        return refusal is null
            ? true
            : throw new Place(settings.First.ToString()).Error($"this worker is refused: {refusal}");
    }
}
