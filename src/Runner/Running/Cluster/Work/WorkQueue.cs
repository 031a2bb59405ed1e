namespace MoeaKit.Runner.Running;

/// <summary>One of a worker's jobs. It holds at most one piece of work.</summary>
internal readonly record struct Job(string Worker, int Number)
{
    /// <summary>The first process itself.</summary>
    public const string Here = "";
}

/// <summary>
/// Who has which work. Jobs come and ask, so work goes to whoever is free. It knows nothing of the network: it is told
/// when a worker is lost, and then hands that worker's work out again.
/// </summary>
internal sealed class WorkQueue
{
    public const int MaxLosses = 3;

    private readonly Lock gate = new();
    private readonly LinkedList<Entry> waiting = [];
    private readonly Dictionary<Job, Entry> held = [];
    private readonly OrderedDictionary<Job, TaskCompletionSource<WorkItem?>> idle = [];
    private readonly HashSet<string> workers = [Job.Here];
    private readonly HashSet<(string Worker, string Problem)> proven = [];
    private bool firstHasJobs;
    private long lastId;

    /// <summary>
    /// Queues work. Unless it is withdrawn, <paramref name="taken"/> is called when a job first has it, and
    /// <paramref name="done"/> once at the end. Neither may block.
    /// </summary>
    public void Submit(object owner, WorkItem item, Action<WorkResult> done, Action? taken = null)
    {
        lock (gate)
        {
            waiting.AddLast(new Entry(owner, item with { Id = ++lastId }, done) { Taken = taken });
            HandOut();
        }
    }

    /// <summary>Takes back an owner's work that no job holds, and says how much that was.</summary>
    public int Withdraw(object owner)
    {
        lock (gate)
        {
            Entry[] withdrawn = [.. waiting.Where(entry => entry.Owner == owner)];
            foreach (Entry entry in withdrawn)
                waiting.Remove(entry);
            return withdrawn.Length;
        }
    }

    public void Admit(string worker)
    {
        lock (gate)
            workers.Add(worker);
    }

    /// <summary>
    /// Takes a job's last result and gives it its next work, or null if none comes in time. A call may be repeated: a
    /// result counts only while its job holds the work, and a job that asks while it holds some gets the same again.
    /// </summary>
    public async Task<WorkItem?> Next(Job job, WorkResult? last, TimeSpan patience, CancellationToken cancellation)
    {
        var request = new TaskCompletionSource<WorkItem?>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (gate)
        {
            firstHasJobs |= job.Worker == Job.Here;
            if (held.TryGetValue(job, out Entry? entry))
            {
                if (entry.Item.Id != last?.Id)
                    return entry.Item;
                held.Remove(job);
                Settle(entry, job.Worker, last);
            }
            if (workers.Contains(job.Worker))
                idle[job] = request;
            HandOut();
        }

        await ((Task)request.Task.WaitAsync(patience, cancellation)).ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing
        );
        lock (gate)
        {
            if (request.TrySetResult(null) && idle.GetValueOrDefault(job) == request)
                idle.Remove(job);
        }
        return await request.Task.ConfigureAwait(false);
    }

    /// <summary>
    /// Hands a worker's work out again, and says how much it had; null if it was not a worker. If it died, the work is
    /// suspected of killing it.
    /// </summary>
    public int? Lose(string worker, bool died)
    {
        lock (gate)
        {
            if (!workers.Remove(worker))
                return null;
            proven.RemoveWhere(pair => pair.Worker == worker);
            foreach (Job job in idle.Keys.Where(job => job.Worker == worker).ToList())
                idle.Remove(job);
            var lost = held.Where(pair => pair.Key.Worker == worker).ToList();
            foreach ((Job job, Entry entry) in lost)
            {
                held.Remove(job);
                if (died && ++entry.Losses == MaxLosses)
                    entry.Done(
                        new(entry.Item.Id)
                        {
                            Error = $"It was given up, since each of the {MaxLosses} workers that took it died.",
                        }
                    );
                else
                    waiting.AddFirst(entry);
            }
            HandOut();
            return lost.Count;
        }
    }

    /// <summary>
    /// A worker that has never succeeded on a problem may only lack a library, so another must confirm its failures.
    /// </summary>
    private void Settle(Entry entry, string worker, WorkResult result)
    {
        if (result.Error is null)
            proven.Add((worker, entry.Item.Problem));
        entry.IsDoubted = !IsProven(worker, entry) && CanBeConfirmed(entry);
        if (entry.IsDoubted)
            waiting.AddFirst(entry);
        else
            entry.Done(result);
    }

    private bool IsProven(string worker, Entry entry) =>
        worker == Job.Here || proven.Contains((worker, entry.Item.Problem));

    private bool CanBeConfirmed(Entry entry) => firstHasJobs || proven.Any(pair => pair.Problem == entry.Item.Problem);

    private void HandOut()
    {
        for (int i = 0; i < idle.Count && waiting.Count > 0; i++)
        {
            (Job job, TaskCompletionSource<WorkItem?> request) = idle.GetAt(i);
            if (waiting.FirstOrDefault(entry => MayTake(job, entry)) is not { } taken)
                continue;
            waiting.Remove(taken);
            idle.RemoveAt(i--);
            held[job] = taken;
            taken.Taken?.Invoke();
            taken.Taken = null;
            request.SetResult(taken.Item);
        }
    }

    /// <summary>
    /// A worker has one suspect at a time, so that work which only lay beside the killer is not blamed again. The first
    /// process takes a suspect only when there is no worker left to try it.
    /// </summary>
    private bool MayTake(Job job, Entry entry)
    {
        if (entry.IsDoubted && CanBeConfirmed(entry))
            return IsProven(job.Worker, entry);
        return entry.Losses == 0
            || (
                job.Worker == Job.Here
                    ? workers.Count == 1
                    : !held.Any(pair => pair.Key.Worker == job.Worker && pair.Value.Losses > 0)
            );
    }

    private sealed class Entry(object owner, WorkItem item, Action<WorkResult> done)
    {
        public object Owner => owner;

        public WorkItem Item => item;

        public Action<WorkResult> Done => done;

        public Action? Taken { get; set; }

        public int Losses { get; set; }

        public bool IsDoubted { get; set; }
    }
}
