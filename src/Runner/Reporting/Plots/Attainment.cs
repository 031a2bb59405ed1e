using MoeaKit.Indicators;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// C. Fonseca and P. Fleming, "On the Performance Assessment and Comparison of Stochastic Multiobjective Optimizers".
/// One sweep over the n points of r runs in two objectives: O(n (log n + r)).
/// </summary>
internal static class Attainment
{
    /// <summary>
    /// The corners, from left to right, of the region that at least half of the fronts weakly dominate. Both objectives
    /// are minimised.
    /// </summary>
    public static List<(double X, double Y)> Median(IReadOnlyList<PointSet> fronts)
    {
        double[] lowest = [.. fronts.Select(_ => double.PositiveInfinity)];
        List<double> sorted = [.. lowest];
        List<(double X, double Y)> corners = [];
        foreach (
            (double x, double y, int run) in fronts
                .SelectMany((front, run) => front.ToRows().Select(point => (X: point[0], Y: point[1], run)))
                .OrderBy(point => point.X)
        )
        {
            if (y >= lowest[run])
                continue;
            sorted.RemoveAt(sorted.BinarySearch(lowest[run]));
            int place = sorted.BinarySearch(y);
            sorted.Insert(place < 0 ? ~place : place, lowest[run] = y);

            double level = sorted[(fronts.Count - 1) / 2];
            if (level >= (corners.Count > 0 ? corners[^1].Y : double.PositiveInfinity))
                continue;
            if (corners.Count > 0 && corners[^1].X == x)
                corners[^1] = (x, level);
            else
                corners.Add((x, level));
        }
        return corners;
    }
}
