namespace MoeaKit.Indicators.Dominance;

/// <summary>Turns maximised objectives into minimised ones.</summary>
internal static class Directions
{
    public static void Check(IReadOnlyList<bool>? maximize, int objectives, string parameter = "maximize")
    {
        if (maximize is not null && maximize.Count != objectives)
            throw new ArgumentException(
                $"Maximize has {maximize.Count} values, but there are {objectives} objectives. Give one for each.",
                parameter
            );
    }

    /// <summary>Negates each maximised objective of some whole points, in place.</summary>
    public static void Minimize(Span<double> values, IReadOnlyList<bool>? maximize)
    {
        int objectives = maximize?.Count ?? 0;
        for (int j = 0; j < objectives; j++)
        {
            if (!maximize![j])
                continue;
            for (int at = j; at < values.Length; at += objectives)
                values[at] = -values[at];
        }
    }

    /// <summary>The set's values with each maximised objective negated. They are copied only if there is one.</summary>
    public static ReadOnlySpan<double> Minimized(PointSet points, IReadOnlyList<bool>? maximize)
    {
        if (maximize is null || points.Objectives == 0)
            return points.Values;
        Check(maximize, points.Objectives);
        if (!maximize.Contains(true))
            return points.Values;

        double[] values = points.Values.ToArray();
        Minimize(values, maximize);
        return values;
    }
}
