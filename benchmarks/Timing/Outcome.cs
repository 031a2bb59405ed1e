namespace MoeaKit.Benchmarks.Timing;

/// <summary>
/// A job's best time and its answer. With no answer the job was stopped, and the time is a lower bound.
/// </summary>
internal sealed record Outcome(double Milliseconds, double[]? Answer);
