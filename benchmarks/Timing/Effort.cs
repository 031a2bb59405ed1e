namespace MoeaKit.Benchmarks.Timing;

/// <summary>
/// How long to repeat a job for, and when to give up on one run of it, in milliseconds of processor time.
/// </summary>
internal readonly record struct Effort(double RepeatFor, double Limit);
