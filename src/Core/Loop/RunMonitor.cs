namespace MoeaKit.Core;

/// <summary>Passes what happens in a run to its observers and its stop rule.</summary>
internal sealed class RunMonitor(OptimizeOptions options, CancellationToken cancellationToken)
{
    private readonly Observer[] observers = [.. options.Observers];
    private ProgressJudge? judge;

    /// <summary>The search that it last heard of.</summary>
    public Search? Search => judge?.Search;

    /// <summary>Why that search should end; null if it should not.</summary>
    public StopReason? Verdict => judge?.Verdict;

    public void OnOpened(Search search)
    {
        Follow(search);
        if (search.Resumption is not { } resumption)
            return;
        foreach (Observer observer in observers)
            observer.OnResumed(resumption);
    }

    public void OnRetrying(Solution crash)
    {
        foreach (Observer observer in observers)
            observer.OnRetrying(crash);
    }

    public void OnEvaluated(Solution solution)
    {
        foreach (Observer observer in observers)
            observer.OnEvaluated(solution);
    }

    public void OnTold()
    {
        foreach (Observer observer in observers)
            observer.OnTold();
    }

    public void OnStep(Search search)
    {
        Follow(search).AfterStep();
        foreach (Observer observer in observers)
            observer.OnStep(search);
    }

    /// <summary>A replay that diverges is followed by another search, which is judged afresh.</summary>
    private ProgressJudge Follow(Search search) =>
        judge?.Search == search ? judge : judge = new ProgressJudge(search, options.Stop, cancellationToken);
}
