namespace MoeaKit.Indicators;

/// <summary>Squared distances that neither overflow nor vanish for sets in very large or very small units.</summary>
internal static class Euclidean
{
    /// <summary>A power of two, so exact to multiply by, that brings the largest magnitude near 1.</summary>
    public static double Scale(ReadOnlySpan<double> values, ReadOnlySpan<double> others = default)
    {
        double largest = 0;
        foreach (double value in values)
            largest = Math.Max(largest, Math.Abs(value));
        foreach (double value in others)
            largest = Math.Max(largest, Math.Abs(value));
        return Math.ScaleB(1, -Math.Clamp(Math.ILogB(largest), -1000, 1000));
    }

    public static double Squared(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double scale)
    {
        double sum = 0;
        for (int j = 0; j < a.Length; j++)
        {
            double gap = a[j] * scale - b[j] * scale;
            sum += gap * gap;
        }
        return sum;
    }
}
