using System.Net;
using System.Net.Sockets;

namespace MoeaKit.Runner.Tests;

/// <summary>Passes connections on from one loopback port to another, at so many bytes a second each way.</summary>
internal sealed class SlowLine : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly int target;
    private readonly double bytesPerSecond;
    private long carried;

    public SlowLine(int target, double bytesPerSecond)
    {
        this.target = target;
        this.bytesPerSecond = bytesPerSecond;
        listener.Start();
        _ = Accept();
    }

    public string Address => listener.LocalEndpoint.ToString();

    /// <summary>How long the line has been busy.</summary>
    public double Seconds => Interlocked.Read(ref carried) / bytesPerSecond;

    public void Dispose() => listener.Dispose();

    private async Task Accept()
    {
        while (true)
            _ = Connect(await listener.AcceptTcpClientAsync());
    }

    private async Task Connect(TcpClient caller)
    {
        using TcpClient near = caller;
        using TcpClient far = new();
        await far.ConnectAsync(IPAddress.Loopback, target);
        await Task.WhenAny(Carry(near.GetStream(), far.GetStream()), Carry(far.GetStream(), near.GetStream()));
    }

    private async Task Carry(NetworkStream from, NetworkStream to)
    {
        byte[] block = new byte[8192];
        while (await from.ReadAsync(block) is > 0 and int length)
        {
            await Task.Delay(TimeSpan.FromSeconds(length / bytesPerSecond));
            await to.WriteAsync(block.AsMemory(0, length));
            Interlocked.Add(ref carried, length);
        }
    }
}
