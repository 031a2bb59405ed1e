using System.Diagnostics;
using System.Runtime.InteropServices;

namespace MoeaKit.Benchmarks.Timing;

/// <summary>
/// Times a job by its thread's processor time, which other work on the machine disturbs least. Outside Linux, by the
/// wall clock.
/// </summary>
internal static class Clock
{
    private const int ThreadProcessorTime = 3;

    // Reading the clock is a system call, so quicker jobs are timed several at a go.
    private const double ShortestBatch = 0.1;

    private const double Slow = 200;

    public static Outcome Best(Func<CancellationToken, double[]> job, Effort effort) => Best(job, all => all, effort);

    /// <summary>Turning the job's own result into numbers is not timed.</summary>
    public static Outcome Best<T>(Func<CancellationToken, T> job, Func<T, double[]> toNumbers, Effort effort)
    {
        using CancellationTokenSource stop = new();
        TimeSpan deadline = Environment.CpuUsage.TotalTime + TimeSpan.FromMilliseconds(effort.Limit);
        Timer watchdog = new(
            _ =>
            {
                if (Environment.CpuUsage.TotalTime > deadline)
                    stop.Cancel();
            },
            null,
            20,
            20
        );
        double start = Now();
        T answer;
        try
        {
            answer = job(stop.Token);
        }
        catch (OperationCanceledException)
        {
            return new Outcome(Now() - start, null);
        }
        finally
        {
            watchdog.DisposeAsync().AsTask().Wait();
        }

        // The first run pays for compiling and for filling pools, so all but slow jobs get a second.
        double best = Now() - start;
        double end = Now() + effort.RepeatFor;
        for (bool again = best < Slow; again; again = Now() < end)
        {
            int batch = (int)Math.Ceiling(ShortestBatch / Math.Max(best, 1e-4));
            double before = Now();
            for (int i = 0; i < batch; i++)
                job(CancellationToken.None);
            best = Math.Min(best, (Now() - before) / batch);
        }

        return new Outcome(best, toNumbers(answer));
    }

    /// <summary>The milliseconds that one call takes.</summary>
    public static double Once(Action job)
    {
        double start = Now();
        job();
        return Now() - start;
    }

    private static double Now() =>
        OperatingSystem.IsLinux() && GetTime(ThreadProcessorTime, out TimeSpec time) == 0
            ? (time.Seconds * 1e3) + (time.Nanoseconds / 1e6)
            : Stopwatch.GetTimestamp() * 1e3 / Stopwatch.Frequency;

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, out TimeSpec time);

    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
