namespace MoeaKit.Core;

/// <summary>How a run is evaluated, watched and stopped.</summary>
public sealed record OptimizeOptions : SearchOptions
{
    /// <summary>
    /// How many evaluations may be under way at once. Unless <see cref="Asynchronous"/>, the result is the same for any
    /// number.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is below 1.</exception>
    public int Jobs
    {
        get;
        init =>
            field =
                value >= 1
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(Jobs),
                        FormattableString.Invariant($"Jobs must be 1 or more, but is {value}.")
                    );
    } = 1;

    /// <summary>
    /// Whether a job gets its next design as soon as it is free, without waiting for the slowest of its step. The
    /// result then depends on timing, and is drawn from all the evaluations.
    /// </summary>
    public bool Asynchronous { get; init; }

    /// <summary>
    /// How many more times a design is tried when the model throws. A NaN is a verdict, and is not retried.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is negative.</exception>
    public int Retries
    {
        get;
        init =>
            field =
                value >= 0
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(Retries),
                        FormattableString.Invariant($"Retries must be 0 or more, but is {value}.")
                    );
    }

    /// <summary>Who is told of each evaluation and step, in this order.</summary>
    public IReadOnlyList<Observer> Observers { get; init; } = [];

    /// <summary>When to end before the budget is spent.</summary>
    public StopRule Stop { get; init; } = new();

    /// <summary>What evaluates the candidates, in place of the problem itself with <see cref="Jobs"/> jobs.</summary>
    internal Evaluator? Evaluator { get; init; }

    /// <summary>The run's own folder, for a problem that keeps files.</summary>
    internal string? RunFolder { get; init; }

    /// <summary>How much of <see cref="StopRule.Seconds"/> earlier sittings have used.</summary>
    internal double SecondsSpent { get; init; }
}
