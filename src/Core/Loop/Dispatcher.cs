namespace MoeaKit.Core;

/// <summary>
/// Stands between a search and the jobs that evaluate for it: it gives out trials and takes their results, from any
/// threads. A result is in the journal before its job is free again, so a kill loses only what was in flight.
/// </summary>
/// <param name="search">Is asked and told.</param>
/// <param name="monitor">Hears of every result.</param>
/// <param name="options">The run's options.</param>
/// <param name="isAsynchronous">Whether a free job gets a new design at once, or only those that were queued.</param>
/// <param name="cancellationToken">The caller's, which a time limit does not fire.</param>
internal sealed class Dispatcher(
    Search search,
    RunMonitor monitor,
    OptimizeOptions options,
    bool isAsynchronous,
    CancellationToken cancellationToken
)
{
    private readonly Lock gate = new();
    private readonly Queue<Trial> retries = new();
    private readonly FailureWatch failures = new(search);
    private IReadOnlyList<Candidate> queued = [];
    private int taken;

    public Problem Problem => search.Problem;

    /// <summary>How many jobs it could keep busy.</summary>
    public int MostAtOnce => isAsynchronous ? int.CreateSaturating(search.Budget - search.Evaluations) : queued.Count;

    /// <summary>Gives it the next candidates. No job may be at work.</summary>
    public void Queue(IReadOnlyList<Candidate> candidates)
    {
        queued = candidates;
        taken = 0;
    }

    public bool TryTake(out Trial trial)
    {
        lock (gate)
            return TryTakeUnlocked(out trial);
    }

    /// <exception cref="EvaluationException">Nothing has worked, and the run is given up.</exception>
    public void Report(Trial trial, Solution solution, double seconds)
    {
        ThrowIfCutShort(solution);
        lock (gate)
            ReportUnlocked(trial, solution, seconds);
    }

    /// <summary>Takes a trial, evaluates it on this thread and reports it. False if there was none.</summary>
    public bool TryEvaluateNext(CancellationToken timeOrCancel)
    {
        if (!TryTake(out Trial trial))
            return false;
        (Solution solution, double seconds) = Evaluate(trial, timeOrCancel);
        Report(trial, solution, seconds);
        return true;
    }

    /// <summary>Evaluates every trial on this thread, which must be the only job, and so needs no lock.</summary>
    public void EvaluateAlone(CancellationToken timeOrCancel)
    {
        while (TryTakeUnlocked(out Trial trial))
        {
            (Solution solution, double seconds) = Evaluate(trial, timeOrCancel);
            ThrowIfCutShort(solution);
            ReportUnlocked(trial, solution, seconds);
        }
    }

    /// <exception cref="EvaluationException">The run has ended, and nothing worked.</exception>
    public void ThrowIfNothingWorked() => failures.ThrowIfNothingWorked();

    private bool TryTakeUnlocked(out Trial trial)
    {
        if (retries.TryDequeue(out trial))
            return true;
        if (isAsynchronous && monitor.Verdict is not null)
            return false;
        if (isAsynchronous && taken == queued.Count)
            Queue(search.Ask(1, mayOverlap: true));
        if (taken == queued.Count)
            return false;
        trial = new Trial(queued[taken++], new EvaluationContext(options.RunFolder, Attempt: 1, cancellationToken));
        return true;
    }

    private (Solution Solution, double Seconds) Evaluate(Trial trial, CancellationToken timeOrCancel)
    {
        timeOrCancel.ThrowIfCancellationRequested();

        // Reading the clock is a fair part of a benchmark's evaluation, and only a journal has a use for it.
        return options.Journal is null ? (trial.Candidate.Evaluate(trial.Context), 0) : trial.Evaluate();
    }

    private void ThrowIfCutShort(Solution solution)
    {
        // Cancelling often makes a model throw. That says nothing about the design, so it must not be recorded.
        if (solution.IsFailed)
            cancellationToken.ThrowIfCancellationRequested();
    }

    private void ReportUnlocked(Trial trial, Solution solution, double seconds)
    {
        if (solution.IsCrash && trial.Context.Attempt <= options.Retries)
        {
            monitor.OnRetrying(solution);
            retries.Enqueue(trial with { Context = trial.Context with { Attempt = trial.Context.Attempt + 1 } });
            return;
        }
        monitor.OnEvaluated(solution);
        search.Tell(solution, seconds);
        monitor.OnTold();
        if (solution.IsFailed)
            failures.Count(solution);
        if (isAsynchronous)
            monitor.OnStep(search);
    }
}
