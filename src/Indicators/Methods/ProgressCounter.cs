namespace MoeaKit.Indicators.Methods;

/// <summary>Counts finished steps from any thread, and reports each whole percent once, in order.</summary>
internal sealed class ProgressCounter(IProgress<double> progress, long steps)
{
    private readonly Lock gate = new();
    private long done;
    private int percent;

    /// <summary>Null where nobody listens.</summary>
    public static ProgressCounter? For(in Job job, long steps) =>
        job.Options.Progress is { } progress ? new(progress, steps) : null;

    public void Advance(long finished = 1)
    {
        lock (gate)
        {
            done += finished;
            int reached = (int)(100.0 * done / steps);
            if (reached <= percent)
                return;
            percent = reached;
            progress.Report(reached / 100.0);
        }
    }
}
