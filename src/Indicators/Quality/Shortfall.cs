namespace MoeaKit.Indicators;

/// <summary>
/// Indicators that count only where a point is worse than a target. All take minimised values, in O(nkm) for k targets.
/// </summary>
internal static class Shortfall
{
    /// <summary>
    /// H. Ishibuchi et al., "Modified Distance Calculation in Generational Distance and Inverted Generational
    /// Distance".
    /// </summary>
    public static double MeanDistance(
        ReadOnlySpan<double> points,
        ReadOnlySpan<double> targets,
        int objectives,
        CancellationToken cancellationToken
    )
    {
        double scale = Euclidean.Scale(points, targets);
        double sum = 0;
        for (int t = 0; t < targets.Length; t += objectives)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double nearest = double.PositiveInfinity;
            for (int p = 0; p < points.Length; p += objectives)
            {
                double squared = 0;
                for (int j = 0; j < objectives; j++)
                {
                    double gap = double.MaxNative(points[p + j] * scale - targets[t + j] * scale, 0);
                    squared += gap * gap;
                }
                nearest = double.MinNative(nearest, squared);
            }
            sum += Math.Sqrt(nearest);
        }
        return sum / (targets.Length / objectives) / scale;
    }

    /// <summary>
    /// E. Zitzler et al., "Performance Assessment of Multiobjective Optimizers: An Analysis and Review".
    /// </summary>
    public static double Epsilon(
        ReadOnlySpan<double> points,
        ReadOnlySpan<double> targets,
        int objectives,
        CancellationToken cancellationToken
    )
    {
        double epsilon = double.NegativeInfinity;
        for (int t = 0; t < targets.Length; t += objectives)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double least = double.PositiveInfinity;
            for (int p = 0; p < points.Length && least > epsilon; p += objectives)
            {
                double shift = double.NegativeInfinity;
                for (int j = 0; j < objectives; j++)
                    shift = double.MaxNative(shift, points[p + j] - targets[t + j]);
                least = double.MinNative(least, shift);
            }
            epsilon = Math.Max(epsilon, least);
        }
        return epsilon;
    }

    /// <summary>D. Brockhoff, T. Wagner and H. Trautmann, "On the Properties of the R2 Indicator".</summary>
    public static double MeanTchebycheff(
        ReadOnlySpan<double> points,
        ReadOnlySpan<double> ideal,
        PointSet weights,
        CancellationToken cancellationToken
    )
    {
        double sum = 0;
        for (int w = 0; w < weights.Count; w++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<double> weight = weights[w];
            double best = double.PositiveInfinity;
            for (int p = 0; p < points.Length; p += ideal.Length)
            {
                double worst = double.NegativeInfinity;
                for (int j = 0; j < ideal.Length; j++)
                    worst = double.MaxNative(worst, weight[j] * (points[p + j] - ideal[j]));
                best = double.MinNative(best, worst);
            }
            sum += best;
        }
        return sum / weights.Count;
    }
}
