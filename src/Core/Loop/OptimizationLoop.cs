namespace MoeaKit.Core;

/// <summary>The one loop that drives every algorithm: ask, evaluate, tell, until it is time to stop.</summary>
internal sealed class OptimizationLoop(SearchSetup setup, OptimizeOptions options)
{
    private readonly CancellationToken cancellationToken = setup.CancellationToken;
    private readonly RunMonitor monitor = new(options, setup.CancellationToken);

    public Result Run()
    {
        using var pool = new JobPool(options.Jobs);
        using var timeOrCancel = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        try
        {
            Search search = setup.Open(monitor.OnStep);
            monitor.OnOpened(search);
            if (options.Stop.Seconds - options.SecondsSpent is { } secondsLeft)
                CancelAfter(timeOrCancel, secondsLeft);
            bool isPlain = options.Jobs == 1 && search.Problem is not (BatchProblem or AsyncProblem);
            Evaluator evaluator = options.Evaluator ?? (isPlain ? Evaluator.Inline : new ParallelEvaluator(pool));
            return Drive(search, evaluator, timeOrCancel.Token);
        }
        catch (OperationCanceledException)
            when (timeOrCancel.IsCancellationRequested || cancellationToken.IsCancellationRequested)
        {
            Search search = monitor.Search ?? setup.NewSearch();
            return search.GetResult(
                cancellationToken.IsCancellationRequested ? StopReason.Canceled : StopReason.Seconds
            );
        }
        catch (EvaluationException)
            when (monitor.Search is { } search && search.Evaluations == search.FailedEvaluations)
        {
            // Once the model is mended, these failures must not be replayed.
            search.Record.Journal?.DropEvaluations();
            throw;
        }
        finally
        {
            monitor.Search?.Record.Journal?.ForceToDisk();
        }
    }

    private static void CancelAfter(CancellationTokenSource source, double seconds)
    {
        if (seconds > 0)
            source.CancelAfter(TimeSpan.FromSeconds(seconds));
        else
            source.Cancel();
    }

    private Result Drive(Search search, Evaluator evaluator, CancellationToken timeOrCancel)
    {
        var dispatcher = new Dispatcher(search, monitor, options, setup.IsAsynchronous, cancellationToken);
        while (!search.IsFinished)
        {
            bool mayStop = setup.IsAsynchronous || search.IsBetweenSteps;
            if (mayStop && monitor.Verdict is { } verdict)
                return search.GetResult(verdict);
            timeOrCancel.ThrowIfCancellationRequested();

            // An asynchronous run is one long step, which begins with whatever an earlier sitting left out.
            long before = search.Evaluations;
            dispatcher.Queue(setup.IsAsynchronous ? search.AffordablePending() : search.Ask());
            if (dispatcher.MostAtOnce > 0)
                evaluator.Evaluate(dispatcher, timeOrCancel);
            if (search.Evaluations > before && !setup.IsAsynchronous)
                monitor.OnStep(search);

            if (search.Evaluations > before || search.IsFinished)
                continue;
            timeOrCancel.ThrowIfCancellationRequested();
            throw new InvalidOperationException(
                $"{evaluator.GetType().Name} returned before it had reported every candidate. "
                    + "Report a failure for one that has no result."
            );
        }
        dispatcher.ThrowIfNothingWorked();
        return search.GetResult();
    }
}
