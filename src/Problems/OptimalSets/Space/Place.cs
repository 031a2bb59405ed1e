namespace MoeaKit.Problems;

/// <summary>
/// Where a point lies on a <see cref="Surface"/>: two parameters from 0 to 1, in one of the surface's charts.
/// </summary>
internal readonly record struct Place(double U, double V, int Chart = 0);
