namespace MoeaKit.Core;

/// <summary>Watches a run. No two calls overlap. An exception from one ends the run and reaches the caller.</summary>
public abstract class Observer
{
    /// <summary>Called once a journal has been replayed, if it held anything.</summary>
    public virtual void OnResumed(Resumption resumption) { }

    /// <summary>
    /// Called for each new result as it arrives, before the search is told. Within a step they may come in any order.
    /// </summary>
    public virtual void OnEvaluated(Solution solution) { }

    /// <summary>
    /// Called after each whole step, replayed ones too, once the survivors are chosen; in an asynchronous run, after
    /// each result. Read the search, but do not ask or tell it.
    /// </summary>
    public virtual void OnStep(Search search) { }

    /// <summary>Called in place of <see cref="OnEvaluated"/> for a crash whose design will be tried again.</summary>
    internal virtual void OnRetrying(Solution crash) { }

    /// <summary>Called after <see cref="OnEvaluated"/>, once the search has been told.</summary>
    internal virtual void OnTold() { }
}
