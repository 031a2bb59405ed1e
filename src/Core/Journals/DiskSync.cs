using System.Diagnostics;
using Microsoft.Win32.SafeHandles;

namespace MoeaKit.Core;

/// <summary>
/// Forces a file's lines to the disk within a second of their writing. A flush outlives the process, but only this
/// outlives a power cut. It takes milliseconds, so quick writes share one.
/// </summary>
internal sealed class DiskSync(Action force)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private long lastForced;
    private bool isDue;

    /// <summary>Null for a stream that is not a file.</summary>
    public static DiskSync? For(Stream stream)
    {
        if (stream is not FileStream file)
            return null;
        // The handle, unlike the stream, may be used from the timer's thread.
        SafeFileHandle handle = file.SafeFileHandle;
        return new DiskSync(() => RandomAccess.FlushToDisk(handle));
    }

    public void AfterWrite()
    {
        lock (gate)
        {
            if (isDue)
                return;
            isDue = true;
            TimeSpan wait = Interval - Stopwatch.GetElapsedTime(lastForced);
            if (wait <= TimeSpan.Zero)
                ForceIfDue();
            else
                _ = Task.Delay(wait).ContinueWith(_ => ForceIfDue(), TaskScheduler.Default);
        }
    }

    public void ForceIfDue()
    {
        lock (gate)
        {
            if (!isDue)
                return;
            isDue = false;
            lastForced = Stopwatch.GetTimestamp();
            try
            {
                force();
            }
            catch (Exception error) when (error is ObjectDisposedException or IOException)
            {
                // The lines are with the system already, so they must not be reported as unwritten and written again.
            }
        }
    }
}
