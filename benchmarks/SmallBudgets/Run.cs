namespace MoeaKit.Benchmarks.SmallBudgets;

/// <summary>The designs that an optimiser tried, in order, and the processor time that it took.</summary>
internal sealed record Run(IReadOnlyList<double[]> Designs, double Seconds);
