using System.Runtime.ExceptionServices;

namespace MoeaKit.Core;

/// <summary>
/// A number of jobs, which any callers share. It has threads of its own, since the framework's pool is slow to grow
/// when a simulator blocks them, and must stay free to answer a cluster's probes.
/// </summary>
internal sealed class JobPool(int jobs) : IDisposable
{
    private readonly SemaphoreSlim free = new(jobs);
    private readonly object gate = new();
    private readonly List<Work> wantingHelp = [];
    private readonly List<Thread> helpers = [];
    private int busyHelpers;
    private bool isDisposed;

    /// <summary>Starts the items in order, in a pool of their own, by the rules of <see cref="Repeat"/>.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, int jobs, Action<T, int> work)
    {
        if (items.Count == 0)
            return;
        using var pool = new JobPool(jobs);
        int taken = -1;
        pool.Repeat(TryDoNext, items.Count, CancellationToken.None);

        bool TryDoNext()
        {
            int next = Interlocked.Increment(ref taken);
            if (next < items.Count)
                work(items[next], next);
            return next < items.Count;
        }
    }

    /// <summary>
    /// Calls <paramref name="tryDoNext"/> on up to <paramref name="width"/> threads, this one included, each until it
    /// gets false. A call takes a job. The first exception stops new calls, and is thrown once the rest have ended.
    /// </summary>
    public void Repeat(Func<bool> tryDoNext, int width, CancellationToken cancellationToken)
    {
        var work = new Work(tryDoNext, cancellationToken) { Vacancies = Math.Min(width, jobs) - 1 };
        if (work.Vacancies > 0)
            AskForHelp(work);
        Do(work);
        lock (gate)
        {
            wantingHelp.Remove(work);
            while (work.Helpers > 0)
                Monitor.Wait(gate);
        }
        work.Failure?.Throw();
    }

    /// <summary>
    /// As <see cref="Repeat"/>, with no thread for a call that waits. An exception cancels the other calls.
    /// </summary>
    public void RepeatAsTasks(
        Func<CancellationToken, Task<bool>> tryDoNext,
        int width,
        CancellationToken cancellationToken
    )
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellationToken };
        Parallel.ForAsync(0, Math.Min(width, jobs), options, DoAsync).GetAwaiter().GetResult();

        async ValueTask DoAsync(int _, CancellationToken token)
        {
            for (bool hasMore = true; hasMore;)
            {
                await free.WaitAsync(token).ConfigureAwait(false);
                try
                {
                    hasMore = await tryDoNext(token).ConfigureAwait(false);
                }
                finally
                {
                    free.Release();
                }
            }
        }
    }

    /// <summary>Ends its threads. No caller may be using it.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            Monitor.PulseAll(gate);
        }
        foreach (Thread helper in helpers)
            helper.Join();
    }

    private void AskForHelp(Work work)
    {
        lock (gate)
        {
            wantingHelp.Add(work);
            int wanted = Math.Min(jobs - 1, busyHelpers + wantingHelp.Sum(open => open.Vacancies));
            while (helpers.Count < wanted)
            {
                helpers.Add(new Thread(Help) { IsBackground = true, Name = "MoeaKit job" });
                helpers[^1].Start();
            }
            Monitor.PulseAll(gate);
        }
    }

    private void Help()
    {
        while (Join() is { } work)
        {
            Do(work);
            lock (gate)
            {
                wantingHelp.Remove(work);
                busyHelpers--;
                if (--work.Helpers == 0)
                    Monitor.PulseAll(gate);
            }
        }
    }

    /// <summary>Waits for work that wants help; null once the pool is disposed.</summary>
    private Work? Join()
    {
        lock (gate)
        {
            while (wantingHelp.Count == 0 && !isDisposed)
                Monitor.Wait(gate);
            if (wantingHelp is not [Work work, ..])
                return null;
            if (--work.Vacancies == 0)
                wantingHelp.RemoveAt(0);
            work.Helpers++;
            busyHelpers++;
            return work;
        }
    }

    private void Do(Work work)
    {
        try
        {
            while (TryDoNext(work))
                continue;
        }
        catch (Exception error)
        {
            lock (gate)
                work.Failure ??= ExceptionDispatchInfo.Capture(error);
        }
    }

    private bool TryDoNext(Work work)
    {
        free.Wait(work.CancellationToken);
        try
        {
            return work.Failure is null && work.TryDoNext();
        }
        finally
        {
            free.Release();
        }
    }

    private sealed class Work(Func<bool> tryDoNext, CancellationToken cancellationToken)
    {
        public Func<bool> TryDoNext => tryDoNext;

        public CancellationToken CancellationToken => cancellationToken;

        public int Vacancies { get; set; }

        public int Helpers { get; set; }

        public ExceptionDispatchInfo? Failure { get; set; }
    }
}
