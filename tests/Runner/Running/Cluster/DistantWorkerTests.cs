using System.Diagnostics;
using System.Net;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Running;

namespace MoeaKit.Runner.Tests;

public sealed class DistantWorkerTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test, Platform("Linux")]
    public void A_worker_whose_clock_is_days_behind_sends_a_result_that_takes_over_half_a_minute()
    {
        box.Write(
            "study.yaml",
            "evaluations: 100\nindicators: hv\nalgorithms: random\nproblems: {name: zdt1, variables: 6000}"
        );
        Credentials.Create(box.PathOf("certs"), TimeSpan.FromDays(1));
        IPEndPoint address = Addresses.Free(new(IPAddress.Loopback, 0), new Place("--listen"));
        using var line = new SlowLine(address.Port, bytesPerSecond: 200_000);

        Process first = box.Start(
            "run",
            "study.yaml",
            "--out",
            "out",
            "--jobs",
            "0",
            "--tls",
            "certs",
            "--listen",
            address.ToString(),
            "--advertise",
            line.Address
        );
        box.Launcher = ["faketime", "--exclude-monotonic", "-m", "-f", "-3d"];
        Process worker = box.Start("worker", "study.yaml", "--join", line.Address, "--jobs", "1", "--tls", "certs");
        Task<Outcome> helped = Task.Run(() => Sandbox.Finish(worker));

        Assert.That(Sandbox.Finish(first).Succeeded().Error, Does.Not.Contain("was lost"));
        Assert.That(helped.Result.Succeeded().Error, Does.Not.Contain("No contact"));
        Assert.That(line.Seconds, Is.GreaterThan(35));
        Assert.That(box.Rows("out/runs/zdt1/random/1/front.csv"), Has.All.Length.EqualTo(2 + 6000));
    }
}
