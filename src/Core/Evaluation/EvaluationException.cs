namespace MoeaKit.Core;

/// <summary>
/// A design could not be evaluated. A problem may throw it to fail one evaluation with just this message. A run throws
/// it when its first evaluations have all failed, with the model's own exception, if it threw one, as the inner one.
/// </summary>
public sealed class EvaluationException : Exception
{
    /// <summary>Makes one with the reason.</summary>
    public EvaluationException(string message)
        : base(message) { }

    internal EvaluationException(string message, Exception? innerException)
        : base(message, innerException) { }
}
