using System.Diagnostics;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using MoeaKit.Runner.Running;

namespace MoeaKit.Runner.Tests;

/// <summary>
/// Real processes on loopback. The first has no jobs of its own, so that every result has crossed the network.
/// </summary>
public sealed class ClusterTests : IDisposable
{
    private const string Study = """
        runs: 2
        evaluations: 30
        population: 10
        indicators: hv
        algorithms: nsga2
        problems:
          - {name: dtlz2, objectives: 4}
          - name: model
            command: [python3, -S, model.py]
            variables: [{name: x, min: -1, max: 1}, {name: metal, values: [steel, tin]}]
            objectives: [cost, {name: gain, goal: maximize}]
        """;

    // After a few evaluations it waits for as long as the file 'hold' exists, which lets a test strike while work is
    // under way.
    private const string Model = """
        import os, sys, time
        for count, line in enumerate(sys.stdin):
            x, metal = line.split()
            while count >= 3 and os.path.exists("hold"):
                open("holding", "w").close()
                time.sleep(0.1)
            print(float(x) ** 2, "nan" if float(x) < -0.8 else float(x) / 3 + len(metal), flush=True)
        """;

    private readonly Sandbox box = new();
    private readonly int port = FreePort();
    private string[] shared = [];

    public ClusterTests()
    {
        box.Write("study.yaml", Study);
        box.Write("model.py", Model);
    }

    private string Address => $"127.0.0.1:{port}";

    public void Dispose() => box.Dispose();

    [Test]
    public void A_killed_workers_work_is_done_by_one_that_joins_late()
    {
        (Process first, Process worker) = StartAndHold();
        worker.Kill();
        worker.WaitForExit();
        File.Delete(box.PathOf("hold"));
        Assert.That(Finish(first, StartWorker()), Does.Contain("was lost"));
    }

    [Test]
    public void A_worker_that_was_paused_until_it_was_taken_for_dead_joins_again()
    {
        (Process first, Process worker) = StartAndHold();
        Sandbox.Signal(worker, "STOP");
        File.Delete(box.PathOf("hold"));
        WaitForLog("was lost");
        Sandbox.Signal(worker, "CONT");
        Finish(first, worker);
    }

    [Test]
    public void A_worker_outlasts_the_first_process_being_killed_and_restarted([Values] bool withRedis)
    {
        using Process redis = withRedis ? StartRedis() : null;
        try
        {
            (Process first, Process worker) = StartAndHold();
            first.Kill();
            first.WaitForExit();
            File.Delete(box.PathOf("hold"));
            Assert.That(Finish(StartFirst(), worker), Does.Contain("resumed from"));
        }
        finally
        {
            redis?.Kill();
        }
    }

    [Test]
    public void A_worker_serves_an_asynchronous_run_with_retries_and_known_results()
    {
        box.Write("model.py", RecordRunTests.FlakyModel);
        box.Write("known.csv", "x,f,g\n0.5,0.5,0.25\n");
        box.Write(
            "study.yaml",
            RecordRunTests.Study("asynchronous: true, retries: 1, known: known.csv, start: [[0.1], [0.9]]")
        );
        Process worker = StartWorker();
        Task<Outcome> helped = Task.Run(() => Sandbox.Finish(worker));

        Sandbox.Finish(StartFirst()).Succeeded();

        helped.Result.Succeeded();
        RecordRunTests.AssertOnlyCrashesWereRetried(box);
    }

    [Test]
    public void With_TLS_only_a_worker_with_the_certificates_and_the_same_experiment_is_let_in()
    {
        box.Run("certificates", "ours").Succeeded();
        box.Run("certificates", "theirs").Succeeded();
        box.Write("other/study.yaml", Study);
        box.Write("other/model.py", Model + "\n# edited\n");
        shared = ["--tls", "ours"];
        Process first = StartFirst();

        box.Run("worker", "study.yaml", "--join", Address).Refused("needs a certificate");
        box.Run("worker", "study.yaml", "--join", Address, "--tls", "theirs").Refused("another authority");
        box.Run("worker", "other/study.yaml", "--join", Address, "--tls", "ours")
            .Refused("problem model, files, model.py");
        // A worker gives up by itself, so these show that the listener, too, holds to the certificates.
        Assert.That(new[] { null, "theirs", "ours" }.Select(IsSpokenTo), Is.EqualTo(new[] { false, false, true }));
        Finish(first, StartWorker());
    }

    [Test]
    public void Shards_merge_into_the_results_of_one_run()
    {
        box.Run("run", "study.yaml", "--out", "local").Succeeded();
        for (int k = 1; k <= 3; k++)
            box.Run("run", "study.yaml", "--shard", $"{k}/3").Succeeded();
        Assert.That(box.Files("results", "front.csv"), Has.Count.EqualTo(4));
        box.Run("report", "results/study-shard-1", "results/study-shard-2", "results/study-shard-3", "--out", "out")
            .Succeeded();
        AssertSameAsLocal();
    }

    [TestCase("run study.yaml --listen 0.0.0.0:11111", "needs TLS")]
    [TestCase("run study.yaml --listen 11111", "HOST:PORT")]
    [TestCase("run study.yaml --tls certs", "--listen")]
    [TestCase("run study.yaml --shard 4/3", "K from 1 to N")]
    [TestCase("worker study.yaml --join 127.0.0.1:1 --tls nowhere", "moeakit certificates")]
    public void Bad_usage_is_refused_with_its_cure(string line, string expected) =>
        box.Run(line.Split(' ')).Refused(expected);

    [Test]
    public void Another_version_is_refused_and_another_platform_is_warned_of()
    {
        JoinRequest own = JoinRequest.Of(ExperimentReaderTests.Read("algorithms: nsga2\nproblems: zdt1"), 1);
        JoinRequest larger = JoinRequest.Of(
            ExperimentReaderTests.Read("algorithms: nsga2\nproblems: zdt1\npopulation: 8"),
            2
        );
        JoinRequest arm = own with { Platform = "osx-arm64" };
        Assert.That(own.ObjectionTo(own with { Version = "9.9" }), Does.Contain("MoeaKit 9.9"));
        Assert.That(own.ObjectionTo(larger), Does.Contain("algorithm nsga2 on zdt1, population"));
        Assert.That((own.ObjectionTo(arm), own.WarningOf(larger)), Is.EqualTo(((string)null, (string)null)));
        Assert.That(own.WarningOf(arm), Does.Contain("bit for bit"));
    }

    internal static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private Process StartFirst() =>
        box.Start(["run", "study.yaml", "--out", "out", "--listen", Address, "--jobs", "0", .. shared]);

    private Process StartWorker() => box.Start(["worker", "study.yaml", "--join", Address, "--jobs", "2", .. shared]);

    /// <summary>The worker starts first, so it has to wait.</summary>
    private (Process First, Process Worker) StartAndHold()
    {
        box.Write("hold", "");
        Process worker = StartWorker();
        Process first = StartFirst();
        // The model can be ahead of the journal by the results that are still on their way.
        bool HasResult(int run) => Processes.Lines(box, $"out/runs/model/nsga2/{run}/evaluations.csv").Length > 1;
        Sandbox.WaitUntil(() => File.Exists(box.PathOf("holding")) && (HasResult(1) || HasResult(2)));
        return (first, worker);
    }

    private Process StartRedis()
    {
        int redisPort = FreePort();
        shared = ["--redis", $"127.0.0.1:{redisPort}"];
        try
        {
            Process redis = Process.Start(
                new ProcessStartInfo(
                    "redis-server",
                    ["--bind", "127.0.0.1", "--port", $"{redisPort}", "--save", "", "--dir", box.Root]
                )
                {
                    RedirectStandardOutput = true,
                }
            );
            while (!redis.StandardOutput.ReadLine().Contains("Ready to accept", StringComparison.Ordinal))
                continue;
            return redis;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            throw new IgnoreException("redis-server is not installed.");
        }
    }

    private void WaitForLog(string text) =>
        Sandbox.WaitUntil(() =>
        {
            Thread.Sleep(200);
            using var log = new StreamReader(
                new FileStream(box.PathOf("out/moeakit.log"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            );
            return log.ReadToEnd().Contains(text, StringComparison.Ordinal);
        });

    /// <summary>
    /// Whether the first process sends a single byte of its protocol to a client that has these certificates.
    /// </summary>
    private bool IsSpokenTo(string certificates)
    {
        using var client = new TcpClient("127.0.0.1", port) { ReceiveTimeout = 30_000 };
        Credentials ours = Credentials.Read(box.PathOf("ours"));
        using var tls = new SslStream(
            client.GetStream(),
            false,
            (_, certificate, _, _) =>
                ours.Trusts((System.Security.Cryptography.X509Certificates.X509Certificate2)certificate),
            (_, _, _, _, _) => certificates is null ? null : Credentials.Read(box.PathOf(certificates)).Own
        );
        try
        {
            tls.AuthenticateAsClient(
                new SslClientAuthenticationOptions { TargetHost = Credentials.HostName, AllowTlsResume = false }
            );
            return tls.ReadByte() >= 0;
        }
        catch (Exception error) when (error is IOException or AuthenticationException)
        {
            return false;
        }
    }

    private string Finish(Process first, Process worker)
    {
        Task<Outcome> helped = Task.Run(() => Sandbox.Finish(worker));
        Outcome outcome = Sandbox.Finish(first).Succeeded();
        Assert.That(helped.Result.Succeeded().Error, Does.Contain("The experiment has ended"));
        box.Run("run", "study.yaml", "--out", "local").Succeeded();
        AssertSameAsLocal();
        return outcome.Error;
    }

    private void AssertSameAsLocal()
    {
        Assert.That(box.Files("out", "front.csv"), Has.Count.EqualTo(4).And.EqualTo(box.Files("local", "front.csv")));
        Assert.That(box.Files("out/fronts", "*"), Is.EqualTo(box.Files("local/fronts", "*")));
        Assert.That(box.Read("out/summary.csv"), Is.EqualTo(box.Read("local/summary.csv")));
        Assert.That(box.Rows("out/runs/model/nsga2/1/evaluations.csv"), Has.Length.EqualTo(1 + 30));
    }
}
