namespace MoeaKit.Runner.Scoring;

internal static class Holm
{
    /// <summary>S. Holm's step-down correction of a family of p-values, in their own order.</summary>
    public static double[] Adjust(IReadOnlyList<double> values)
    {
        double[] adjusted = new double[values.Count];
        double floor = 0;
        foreach ((int place, int index) in Enumerable.Range(0, values.Count).OrderBy(i => values[i]).Index())
            adjusted[index] = floor = Math.Clamp((values.Count - place) * values[index], floor, 1);
        return adjusted;
    }
}
