using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// The non-dominated among some minimised points, as shortfalls: 0 for an objective's best value and 1 for its worst,
/// so that units do not matter. A choice costs O(n m), gives a position among the original points, and takes the first
/// of equals.
/// </summary>
internal sealed class ScaledFront
{
    // A shallower bulge is as likely to be the noise of an unconverged flat front.
    private const double LeastBulge = 0.05;

    private readonly (int Index, double[] Shortfalls)[] members;

    public ScaledFront(double[][] points)
    {
        int[] front = NonDominated(points);
        double[] best = [.. points[0].Select((_, j) => front.Min(i => points[i][j]))];
        double[] worst = [.. points[0].Select((_, j) => front.Max(i => points[i][j]))];
        members = [.. front.Select(i => (i, Shortfalls(points[i], best, worst)))];
    }

    public int Count => members.Length;

    public static int[] NonDominated(double[][] points) => [.. Pareto.NonDominated(PointSet.From(points)).Order()];

    /// <summary>
    /// The point with the least total shortfall, which in two objectives lies farthest beyond the line between the
    /// ends. Null unless it clearly beats every end, a point that is worst in some objective: a flat or concave front
    /// has no knee.
    /// </summary>
    public int? Knee()
    {
        (int index, double[] shortfalls) = members.MinBy(member => member.Shortfalls.Sum());
        double ends = members
            .Where(member => member.Shortfalls.Max() == 1)
            .Select(member => member.Shortfalls.Sum())
            .DefaultIfEmpty()
            .Min();
        return ends - shortfalls.Sum() >= LeastBulge ? index : null;
    }

    /// <summary>
    /// The point whose largest weighted shortfall is least. A weighted sum reaches only the ends of a concave front.
    /// </summary>
    public int Best(double[] weights)
    {
        double largest = weights.Max();
        return members
            .MinBy(member =>
            {
                double[] weighted = [.. member.Shortfalls.Select((shortfall, j) => weights[j] / largest * shortfall)];
                return (weighted.Max(), weighted.Sum(), member.Shortfalls.Sum());
            })
            .Index;
    }

    private static double[] Shortfalls(double[] point, double[] best, double[] worst) =>
        [
            .. point.Select(
                (value, j) =>
                {
                    // Halved, so that the range of any finite values is finite.
                    double range = worst[j] / 2 - best[j] / 2;
                    return range > 0 ? (value / 2 - best[j] / 2) / range : 0;
                }
            ),
        ];
}
