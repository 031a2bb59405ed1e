using System.Diagnostics;

namespace MoeaKit.Problems;

/// <summary>What one chain may spend in one round: work, counted in points swept or moved, or else time.</summary>
/// <param name="work">The work allowed, if there is no <paramref name="time"/>.</param>
/// <param name="time">The time allowed, from construction.</param>
/// <param name="cancellationToken">Checked whenever work is spent.</param>
internal sealed class Budget(double work, TimeSpan? time, CancellationToken cancellationToken)
{
    private readonly long started = Stopwatch.GetTimestamp();
    private long spent;

    /// <summary>The share used: 1 or more when nothing is left.</summary>
    public double Used =>
        time is TimeSpan allowed
            ? (Stopwatch.GetElapsedTime(started).Ticks + 1.0) / Math.Max(allowed.Ticks, 1)
            : spent / work;

    /// <summary>Whether time has run out. A climb may overrun an amount of work, but not a time.</summary>
    public bool IsOverdue => time is not null && Used >= 1;

    public void Spend(int points)
    {
        cancellationToken.ThrowIfCancellationRequested();
        spent += points;
    }
}
