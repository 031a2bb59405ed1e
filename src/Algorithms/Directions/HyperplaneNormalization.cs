using MathNet.Numerics.LinearAlgebra;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// NSGA-III's scale for the objectives: 0 at the best value seen, and 1 where the hyperplane through the extreme points
/// cuts the axis. It works in shares of each objective's range, so units do not matter. It belongs to one search. O(m²
/// N + m³).
/// </summary>
internal sealed class HyperplaneNormalization(int objectives)
{
    /// <summary>
    /// A point this near to an axis is on it. Otherwise a poor point that is barely nearer would be the extreme for
    /// good.
    /// </summary>
    private const double OnAxis = 1e-3;

    private const double Negligible = 1e-6;

    private readonly double[] ideal = [.. Enumerable.Repeat(double.PositiveInfinity, objectives)];
    private Solution[] extremes = [];

    /// <summary>
    /// The scaled objectives of some feasible solutions, of which the first <paramref name="nonDominated"/> are the
    /// best front.
    /// </summary>
    public double[][] Normalize(Solution[] solutions, int nonDominated)
    {
        Solution[] known = [.. solutions, .. extremes];
        var extents = new Extent[objectives];
        for (int j = 0; j < objectives; j++)
        {
            Extent extent = Extent.Of(known, j);
            ideal[j] = Math.Min(ideal[j], extent.Min);
            extents[j] = new Extent(ideal[j], extent.Max);
        }
        double[][] points =
        [
            .. known.Select(solution => extents.Select((extent, j) => extent.Share(solution.Minimized[j])).ToArray()),
        ];

        int[] corners =
        [
            .. Enumerable
                .Range(0, objectives)
                .Select(axis => Enumerable.Range(0, points.Length).MinBy(i => Achievement(points[i], axis))),
        ];
        extremes = [.. corners.Select(i => known[i])];
        double[] intercepts = Intercepts([.. corners.Select(i => points[i])]) ?? Worst(points[..nonDominated]);
        foreach (double[] point in points)
            for (int j = 0; j < objectives; j++)
                point[j] /= intercepts[j];
        return points[..solutions.Length];
    }

    private static double Achievement(double[] point, int axis)
    {
        double worst = point[axis];
        for (int j = 0; j < point.Length; j++)
            if (j != axis && point[j] > OnAxis)
                worst = Math.Max(worst, point[j] / Negligible);
        return worst;
    }

    /// <summary>
    /// Null where the points span no plane that cuts every axis on its positive side. None is beyond the worst value.
    /// </summary>
    private double[]? Intercepts(double[][] corners)
    {
        Vector<double> normal = Matrix<double>
            .Build.DenseOfRowArrays(corners)
            .LU()
            .Solve(Vector<double>.Build.Dense(objectives, 1));
        return normal.All(slope => slope is > 0 and < 1 / Negligible)
            ? [.. normal.Select(slope => Math.Min(1 / slope, 1))]
            : null;
    }

    private double[] Worst(double[][] front) =>
        [
            .. Enumerable
                .Range(0, objectives)
                .Select(j => front.Max(point => point[j]) is > Negligible and var worst ? worst : 1),
        ];
}
