using System.Collections.Concurrent;
using MoeaKit.Runner.Files;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>The workers that have been let in, and whether the experiment still needs them.</summary>
internal sealed class WorkerRegistry(JoinRequest own, WorkQueue queue, ILogger log)
{
    private readonly ConcurrentDictionary<SiloAddress, string> names = new();
    private readonly TaskCompletionSource over = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Admission Greet(SiloAddress worker, JoinRequest greeting)
    {
        string name = $"{greeting.Machine} ({worker.Endpoint})";
        if (own.ObjectionTo(greeting) is { } objection)
        {
            log.Warning("Worker {Worker} was refused: {Objection}", name, objection);
            return new(objection, null);
        }

        string? warning = own.WarningOf(greeting);
        queue.Admit(worker.ToParsableString());
        if (names.TryAdd(worker, name))
        {
            log.Notice().Information("Worker {Worker} joined with {Jobs}.", name, Numbers.Count(greeting.Jobs, "job"));
            if (warning is not null)
                log.Warning("Worker {Worker}: {Warning}", name, warning);
        }
        return new(null, warning);
    }

    public void Remove(SiloAddress worker, bool died)
    {
        if (
            !names.TryRemove(worker, out string? name)
            || queue.Lose(worker.ToParsableString(), died) is not { } held
            || over.Task.IsCompleted
        )
            return;
        if (died)
            log.Warning(
                "Worker {Worker} was lost. Handing out again: {Work}.",
                name,
                Numbers.Count(held, "piece") + " of work"
            );
        else
            log.Notice().Information("Worker {Worker} left.", name);
    }

    /// <summary>Removes the workers that Orleans has found dead or shutting down.</summary>
    public void Update(ClusterMembershipSnapshot membership)
    {
        foreach (SiloAddress worker in names.Keys)
        {
            SiloStatus status = membership.GetSiloStatus(worker);
            if (status is SiloStatus.Dead or SiloStatus.ShuttingDown or SiloStatus.Stopping)
                Remove(worker, died: status == SiloStatus.Dead);
        }
    }

    public void RemoveAll()
    {
        foreach (SiloAddress worker in names.Keys)
            Remove(worker, died: false);
    }

    public void EndExperiment() => over.TrySetResult();

    public async Task<bool> IsOver(TimeSpan patience)
    {
        await over.Task.WaitAsync(patience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return over.Task.IsCompleted;
    }
}
