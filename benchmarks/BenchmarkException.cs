namespace MoeaKit.Benchmarks;

/// <summary>
/// Ends the benchmark with a message: answers disagree, a peer failed, or the page cannot take a table.
/// </summary>
internal sealed class BenchmarkException(string message) : Exception(message);
