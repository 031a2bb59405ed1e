namespace MoeaKit.Runner.Reporting;

/// <summary>Keeps a recurring piece of work to under half a percent of the time, by pausing in between.</summary>
/// <param name="expectedCost">A guess at how long the work takes, which sets the first pause.</param>
/// <param name="clock">What tells the time.</param>
internal sealed class Pacing(TimeSpan expectedCost, TimeProvider clock)
{
    private const int PausePerCost = 240;

    private static readonly TimeSpan LeastPause = TimeSpan.FromSeconds(2);

    private long lastEnd = clock.GetTimestamp();
    private TimeSpan lastCost = expectedCost;
    private TimeSpan usualCost = expectedCost;

    public bool IsDue => clock.GetElapsedTime(lastEnd) >= LeastPause + PausePerCost * usualCost;

    public void Do(Action work)
    {
        long start = clock.GetTimestamp();
        work();
        TimeSpan cost = clock.GetElapsedTime(start);

        // One slow time may be due to compiling its code, which the final report needs too, or to a busy disk.
        usualCost = cost < lastCost ? cost : lastCost;
        lastCost = cost;
        lastEnd = clock.GetTimestamp();
    }
}
