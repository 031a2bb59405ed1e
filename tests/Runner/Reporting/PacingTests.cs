using MoeaKit.Runner.Reporting;

namespace MoeaKit.Runner.Tests;

public sealed class PacingTests
{
    [Test]
    public void Work_that_grows_with_the_run_takes_under_half_a_percent([Values(0.001, 0.1, 2)] double leastCost)
    {
        var clock = new Clock();
        var pacing = new Pacing(TimeSpan.Zero, clock);
        double spent = 0;
        int times = 0;
        for (; clock.Seconds < 72_000; clock.Seconds += 0.5)
        {
            if (!pacing.IsDue)
                continue;
            double cost = leastCost + clock.Seconds / 20_000;
            pacing.Do(() => clock.Seconds += cost);
            spent += cost;
            times++;
        }

        Assert.That(spent / clock.Seconds, Is.LessThan(0.005));
        Assert.That(times, Is.GreaterThan(50));
    }

    private sealed class Clock : TimeProvider
    {
        public double Seconds { get; set; }

        public override long GetTimestamp() => (long)(Seconds * TimestampFrequency);
    }
}
