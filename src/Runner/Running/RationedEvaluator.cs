using MoeaKit.Core;

namespace MoeaKit.Runner.Running;

/// <summary>Evaluates so many candidates on the calling thread, then cancels the run, as a time limit would.</summary>
/// <param name="ration">How many it may evaluate.</param>
/// <param name="run">The source of the token that the run was started with.</param>
internal sealed class RationedEvaluator(long ration, CancellationTokenSource run) : Evaluator
{
    private long evaluated;

    public override void Evaluate(Dispatcher trials, CancellationToken cancellationToken)
    {
        while (true)
        {
            if (evaluated == ration)
                run.Cancel();
            if (!trials.TryEvaluateNext(cancellationToken))
                return;
            evaluated++;
        }
    }
}
