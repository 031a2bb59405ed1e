namespace MoeaKit.Core;

/// <summary>A way to get a run's candidates evaluated.</summary>
internal abstract class Evaluator
{
    /// <summary>Evaluates one candidate after another, by the problem itself, on the calling thread.</summary>
    public static Evaluator Inline { get; } = new InlineEvaluator();

    /// <summary>
    /// Takes trials as jobs come free, and reports each as soon as it ends. A report may make another trial ready, so
    /// it returns only when all are reported and there is then none to take.
    /// </summary>
    /// <param name="trials">Gives out the trials, and takes their results.</param>
    /// <param name="cancellationToken">
    /// When it fires, start no more and throw <see cref="OperationCanceledException"/>.
    /// </param>
    public abstract void Evaluate(Dispatcher trials, CancellationToken cancellationToken);
}
