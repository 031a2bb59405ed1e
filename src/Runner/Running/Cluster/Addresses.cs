using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Running;

internal static class Addresses
{
    /// <summary>Reads HOST:PORT.</summary>
    public static IPEndPoint Parse(string text, Place place)
    {
        int colon = text.LastIndexOf(':');
        if (
            colon < 1
            || !ushort.TryParse(
                text.AsSpan(colon + 1),
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out ushort port
            )
            || port == 0
        )
            throw place.Error(
                $"{InputException.Quote(text)} is not HOST:PORT with a port from 1 to 65535. "
                    + "Write it like 127.0.0.1:11111."
            );
        string host = text[..colon].Trim('[', ']');
        try
        {
            return new(
                IPAddress.TryParse(host, out IPAddress? address)
                    ? address
                    : Choose(host, Dns.GetHostAddresses(host), place),
                port
            );
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            throw place.Error(
                $"the host {InputException.Quote(host)} cannot be found. Check its name, or give its IP address."
            );
        }
    }

    /// <summary>
    /// A name stands for its IPv4 address if it has one, so that every machine takes the same. Debian and Ubuntu give a
    /// machine's own name the address 127.0.1.1, where no other could reach it.
    /// </summary>
    public static IPAddress Choose(string host, IPAddress[] found, Place place)
    {
        IPAddress address = found.MinBy(one => one.AddressFamily != AddressFamily.InterNetwork)
            ?? throw new SocketException((int)SocketError.HostNotFound);
        return IPAddress.IsLoopback(address) && !host.Contains("localhost", StringComparison.OrdinalIgnoreCase)
            ? throw place.Error(
                $"here {InputException.Quote(host)} stands for {address}, which no other machine can reach. "
                    + "Give its IP address on the network, or 127.0.0.1 to stay on this machine."
            )
            : address;
    }

    public static bool IsWildcard(IPAddress address) =>
        address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);

    /// <summary>
    /// This machine's address on the route to another. Connecting a UDP socket asks the routing table, and sends
    /// nothing.
    /// </summary>
    public static IPAddress OwnOnRouteTo(IPEndPoint other)
    {
        using var socket = new Socket(other.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        socket.Connect(other);
        return ((IPEndPoint)socket.LocalEndPoint!).Address;
    }

    /// <summary>
    /// Where to listen so as to be reached at an address: there, or everywhere if it belongs to a router in front of
    /// this machine.
    /// </summary>
    public static IPEndPoint ListeningFor(IPEndPoint advertised) =>
        IPAddress.IsLoopback(advertised.Address)
        || IPGlobalProperties
            .GetIPGlobalProperties()
            .GetUnicastAddresses()
            .Any(own => own.Address.Equals(advertised.Address))
            ? advertised
            : new(
                advertised.AddressFamily == AddressFamily.InterNetwork ? IPAddress.Any : IPAddress.IPv6Any,
                advertised.Port
            );

    /// <summary>
    /// The same end point with a port that is free now: its own, or any if that is 0. Orleans would share a port with
    /// another silo, and say nothing.
    /// </summary>
    public static IPEndPoint Free(IPEndPoint wanted, Place place)
    {
        try
        {
            using var socket = new Socket(wanted.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(wanted);
            return (IPEndPoint)socket.LocalEndPoint!;
        }
        catch (SocketException error)
        {
            throw place.Error(
                $"cannot listen on {wanted}: {error.Message.TrimEnd('.')}. "
                    + "Choose a free port, on an address of this machine."
            );
        }
    }
}
