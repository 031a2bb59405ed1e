using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Running;
using Serilog.Core;

namespace MoeaKit.Runner.Tests;

/// <summary>What the cluster must do because of how Orleans works.</summary>
public class SiloTests
{
    private static readonly Place Flag = new("--listen");

    [Test]
    public void An_expelled_silo_is_replaced_and_none_outlasts_an_end_that_comes_meanwhile()
    {
        IPEndPoint address = Addresses.Free(new(IPAddress.Loopback, 0), Flag);
        var silos = new ConcurrentQueue<ClusterSilo>();
        using ManualResetEventSlim isReplacing = new();
        using ManualResetEventSlim mayReplace = new();
        var keeper = new SiloKeeper(
            Create,
            new WorkerRegistry(null, new WorkQueue(), Logger.None),
            Logger.None,
            default
        );

        ((IFatalErrorHandler)silos.Single()).OnFatalException();
        Sandbox.WaitUntil(() => isReplacing.IsSet);
        var ending = new Thread(keeper.Dispose);
        ending.Start();
        bool endedEarly = ending.Join(300);
        mayReplace.Set();
        ending.Join();

        Assert.That((endedEarly, silos.Count, keeper.HasCompany), Is.EqualTo((false, 2, false)));
        Sandbox.WaitUntil(() => silos.All(IsDisposed));

        ClusterSilo Create()
        {
            if (!silos.IsEmpty)
            {
                isReplacing.Set();
                mayReplace.Wait();
            }
            var silo = new ClusterSilo(new(address, null, null), address, address, _ => { });
            silos.Enqueue(silo);
            return silo;
        }
    }

    [TestCase(100, true)]
    [TestCase(600, false)]
    [TestCase(2000, false)]
    public void A_result_too_large_to_send_becomes_a_failure(int lines, bool isSent)
    {
        string message = new WorkResult(7) { Files = new() { ["front.csv"] = new string('\n', lines) } }.ToMessage(
            maxBytes: 1000
        );
        WorkResult sent = JsonSerializer.Deserialize<WorkResult>(message);
        Assert.That((sent.Id, sent.Files is not null, sent.Error is null), Is.EqualTo((7, isSent, isSent)));
    }

    [Test]
    public void A_result_in_pieces_arrives_whole_and_once_though_every_call_is_repeated()
    {
        string message = string.Join(',', Enumerable.Range(0, 50_000));
        string[] pieces = ResultPieces.Split(message);
        var inbox = new ResultPieces();
        var job = new Job("worker", 0);
        foreach ((int index, string piece) in pieces.Index().SkipLast(1))
        {
            inbox.Add(job, index, piece);
            inbox.Add(job with { Number = 1 }, index, "another job's");
            inbox.Add(job, index, piece);
        }
        Assert.That(pieces, Has.Length.GreaterThan(3));
        Assert.That(inbox.Complete(job, pieces.Length - 1, pieces[^1]), Is.EqualTo(message));
        Assert.That(inbox.Complete(job, pieces.Length - 1, pieces[^1]), Is.Null);
    }

    [Test]
    public void Git_leaves_out_the_key_and_keeps_the_folders_own_rules()
    {
        using var box = new Sandbox();
        box.Write("certs/.gitignore", "*.log");
        Credentials.Create(box.PathOf("certs"), TimeSpan.FromDays(1));
        Assert.That(box.PathOf("certs/member.pfx"), Does.Exist);
        Assert.That(File.ReadLines(box.PathOf("certs/.gitignore")), Is.EqualTo(new[] { "*.log", "/member.pfx" }));
    }

    [TestCase("")]
    [TestCase("password=hunter2")]
    [TestCase("127.0.0.1:1,pasword=hunter2")]
    [TestCase("127.0.0.1:1,ssl=perhaps")]
    public void A_bad_connection_string_is_refused_at_once_and_not_repeated(string text) =>
        Assert.That(
            () => new ClusterSettings(new(IPAddress.Loopback, 1), null, text),
            Throws.TypeOf<InputException>().With.Message.StartsWith("--redis").And.Message.Not.Contains("hunter2")
        );

    [Test]
    public void A_Redis_server_that_is_down_is_refused_with_its_flag()
    {
        using var down = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        down.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        IPEndPoint address = Addresses.Free(new(IPAddress.Loopback, 0), Flag);
        var settings = new ClusterSettings(address, null, $"{down.LocalEndPoint},connectRetry=1,connectTimeout=500");
        Assert.That(
            () =>
                new SiloKeeper(() => new ClusterSilo(settings, address, address, _ => { }), null, Logger.None, default),
            Throws.TypeOf<InputException>().With.Message.StartsWith("--redis")
        );
    }

    [Test]
    public void A_machines_name_that_stands_for_loopback_is_refused()
    {
        Assert.That(
            () => Addresses.Choose("head-node", [IPAddress.Parse("127.0.1.1")], Flag),
            Throws.TypeOf<InputException>().With.Message.Contains("127.0.1.1")
        );
        Assert.That(
            Addresses.Choose("localhost", [IPAddress.IPv6Loopback, IPAddress.Loopback], Flag),
            Is.EqualTo(IPAddress.Loopback)
        );
    }

    private static bool IsDisposed(ClusterSilo silo)
    {
        try
        {
            return silo.Address is null;
        }
        catch (ObjectDisposedException)
        {
            return true;
        }
    }
}
