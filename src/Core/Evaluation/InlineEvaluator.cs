namespace MoeaKit.Core;

/// <summary>Evaluates one candidate after another on the loop's own thread.</summary>
internal sealed class InlineEvaluator : Evaluator
{
    public override void Evaluate(Dispatcher trials, CancellationToken cancellationToken) =>
        trials.EvaluateAlone(cancellationToken);
}
