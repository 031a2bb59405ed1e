namespace MoeaKit.Algorithms;

/// <summary>One quantity's value at a point of the <see cref="ModelSpace"/>.</summary>
internal sealed record Sample(double[] Point, double Value);
