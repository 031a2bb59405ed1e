using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Runner.Parts;

/// <summary>The reference point to use where none is given.</summary>
internal static class ReferencePoints
{
    /// <summary>The problem's own, or one beyond its true front; null where it has neither.</summary>
    public static IReadOnlyList<double>? Usual(Problem problem) =>
        problem.Reference ?? (problem.TrueFront is { } front ? Beyond(front.Extent(), Directions(problem)) : null);

    public static bool[] Directions(Problem problem) =>
        [.. problem.Objectives.Select(objective => objective.IsMaximized)];

    /// <summary>The worst value plus a tenth of the range, or plus 1 where the range is zero.</summary>
    public static double[] Beyond(IReadOnlyList<(double Min, double Max)> extent, IReadOnlyList<bool> maximized)
    {
        var signs = new Signs(maximized);
        double[] reference = signs.Turn(signs.Turn(extent).Select(range => Above(range.Min, range.Max)));

        // Adding 0 mends the -0 that turning a sign can give.
        return Array.ConvertAll(reference, value => value + 0.0);
    }

    /// <summary>
    /// Each objective's least and greatest finite value over several sets; 0 and 0 for an objective that has none.
    /// </summary>
    public static (double Min, double Max)[] Extent(IEnumerable<PointSet> sets, int objectives)
    {
        var extent = new (double Min, double Max)[objectives];
        Array.Fill(extent, (double.PositiveInfinity, double.NegativeInfinity));
        foreach (PointSet set in sets)
        {
            for (int i = 0; i < set.Count; i++)
            {
                ReadOnlySpan<double> point = set[i];
                for (int j = 0; j < objectives; j++)
                    if (double.IsFinite(point[j]))
                        extent[j] = (Math.Min(extent[j].Min, point[j]), Math.Max(extent[j].Max, point[j]));
            }
        }
        return [.. extent.Select(range => range.Min <= range.Max ? range : (0, 0))];
    }

    private static double Above(double best, double worst)
    {
        double margin = worst > best ? (worst - best) / 10 : 1;
        double above = Math.Max(worst + margin, Math.BitIncrement(worst));
        return Math.Min(above, double.MaxValue);
    }
}
