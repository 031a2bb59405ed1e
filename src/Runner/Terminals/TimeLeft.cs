namespace MoeaKit.Runner.Terminals;

/// <summary>
/// Estimates the time left from the pace since the first sign of progress, so that a slow start does not count.
/// </summary>
internal sealed class TimeLeft
{
    private (double Seconds, double Fraction)? first;

    /// <summary>Takes a reading, and gives the seconds left once there is a second of progress to go by.</summary>
    public double? After(double seconds, double fraction)
    {
        if (fraction > 0)
            first ??= (seconds, fraction);
        return first is { } start && fraction > start.Fraction && seconds - start.Seconds >= 1
            ? (seconds - start.Seconds) * (1 - fraction) / (fraction - start.Fraction)
            : null;
    }
}
