using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Tests;

public class TimeLeftTests
{
    [Test]
    public void A_slow_start_does_not_count_towards_the_time_left()
    {
        var timeLeft = new TimeLeft();
        Assert.That(
            new[] { timeLeft.After(1, 0), timeLeft.After(60, 0.25), timeLeft.After(61, 0.25), timeLeft.After(62, 0.5) },
            Is.EqualTo(new double?[] { null, null, null, 4 })
        );
    }
}
