using System.Diagnostics;

namespace MoeaKit.Core;

/// <summary>
/// Evaluates as many candidates at once as a pool has jobs, in the way that suits the problem: on threads, as one batch
/// or as tasks. Several runs may share one, and then share its jobs.
/// </summary>
internal sealed class ParallelEvaluator(JobPool pool) : Evaluator
{
    public override void Evaluate(Dispatcher trials, CancellationToken cancellationToken)
    {
        int width = trials.Problem.IsThreadSafe ? trials.MostAtOnce : 1;
        switch (trials.Problem)
        {
            case BatchProblem batched:
                pool.Repeat(() => TryEvaluateBatch(batched, trials), width: 1, cancellationToken);
                break;
            case AsyncProblem { IsThreadSafe: true } waiting:
                pool.RepeatAsTasks(token => TryEvaluateAsync(waiting, trials, token), width, cancellationToken);
                break;
            default:
                pool.Repeat(() => trials.TryEvaluateNext(cancellationToken), width, cancellationToken);
                break;
        }
    }

    private static bool TryEvaluateBatch(BatchProblem problem, Dispatcher trials)
    {
        List<Trial> batch = [];
        while (trials.TryTake(out Trial trial))
            batch.Add(trial);
        if (batch.Count == 0)
            return false;

        long start = Stopwatch.GetTimestamp();
        Solution[] solutions = Candidate.EvaluateAll(problem, [.. batch.Select(trial => trial.Candidate)]);
        double secondsEach = Stopwatch.GetElapsedTime(start).TotalSeconds / batch.Count;
        foreach ((Trial trial, Solution solution) in batch.Zip(solutions))
            trials.Report(trial, solution, secondsEach);
        return true;
    }

    private static async Task<bool> TryEvaluateAsync(
        AsyncProblem problem,
        Dispatcher trials,
        CancellationToken cancellationToken
    )
    {
        if (!trials.TryTake(out Trial trial))
            return false;
        long start = Stopwatch.GetTimestamp();
        Solution solution = await trial.Candidate.EvaluateAsync(problem, cancellationToken).ConfigureAwait(false);
        trials.Report(trial, solution, Stopwatch.GetElapsedTime(start).TotalSeconds);
        return true;
    }
}
