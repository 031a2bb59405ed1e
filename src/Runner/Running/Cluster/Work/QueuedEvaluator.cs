using System.Collections.Concurrent;
using MoeaKit.Core;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Has a cluster evaluate for one run. Workers come and go, so it does not count their jobs: it keeps one trial waiting
/// in the queue, and adds the next when that is taken.
/// </summary>
internal sealed class QueuedEvaluator(WorkQueue queue, PlannedRun run, CancellationToken interrupted) : Evaluator
{
    // What the queue has to say, to be acted on by the run's own thread. Never disposed: a result may arrive after the
    // end.
    private readonly BlockingCollection<Action> news = [];
    private int awaited;
    private bool hasOneWaiting;

    public override void Evaluate(Dispatcher trials, CancellationToken cancellationToken)
    {
        try
        {
            for (Refill(trials); awaited > 0; Refill(trials))
                ActOnNews(cancellationToken);
        }
        catch (OperationCanceledException)
        {
            // When the run's time is up, the evaluations under way are still worth waiting for.
            awaited -= queue.Withdraw(this);
            while (awaited > 0)
                ActOnNews(interrupted);
            throw;
        }
        finally
        {
            if (awaited > 0)
                queue.Withdraw(this);
        }

        void Refill(Dispatcher trials)
        {
            cancellationToken.ThrowIfCancellationRequested();
            // Results come first, so that they are journalled at once and the next design is chosen knowing them.
            if (!hasOneWaiting && news.Count == 0 && trials.TryTake(out Trial trial))
                Submit(trial, trials);
        }
    }

    private void ActOnNews(CancellationToken cancellationToken) =>
        (news.TryTake(out Action? next) ? next : news.Take(cancellationToken)).Invoke();

    private void Submit(Trial trial, Dispatcher trials)
    {
        var item = new WorkItem(run.Problem.Label, run.Algorithm.Label, run.Number, [.. trial.Candidate.Variables])
        {
            Evaluation = trial.Candidate.Id,
            Attempt = trial.Context.Attempt,
            RunFolder = trial.Context.RunFolder,
        };
        awaited++;
        hasOneWaiting = true;
        queue.Submit(
            this,
            item,
            result => news.Add(() => Report(result)),
            taken: () => news.Add(() => hasOneWaiting = false)
        );

        void Report(WorkResult result)
        {
            awaited--;
            trials.Report(trial, result.UnpackedFor(trial).SolutionOf(trial.Candidate), result.Seconds);
        }
    }
}
