namespace MoeaKit.Indicators.Methods;

/// <summary>Changes units where a product of some sides could overflow although the volume does not.</summary>
internal static class Rescaling
{
    /// <summary>
    /// A product of sides up to 2 to this power is far from overflow, whatever a method sums on the way.
    /// </summary>
    public const int SafeExponent = 512;

    /// <summary>A value may be 2^53 times its side, so sides up to 2 to this power keep every value finite.</summary>
    private const int LongestSideExponent = 960;

    /// <summary>
    /// If need be, scales points inside a reference so that all objectives have a like range, and the largest point's
    /// box has a volume near 1. The factors are powers of two, which change no digit.
    /// </summary>
    /// <returns>The power of two that turns a scaled volume back.</returns>
    public static int Apply(Span<double> values, Span<double> reference)
    {
        int objectives = reference.Length;
        int largestBox = int.MinValue;
        int largestProduct = 0;
        Span<int> ranges = stackalloc int[objectives];
        ranges.Fill(int.MinValue);
        for (int start = 0; start < values.Length; start += objectives)
        {
            int box = 0;
            int product = 0;
            for (int j = 0; j < objectives; j++)
            {
                int side = Math.ILogB(Math.Min(reference[j] - values[start + j], double.MaxValue));
                ranges[j] = Math.Max(ranges[j], side);
                box += side;
                product += Math.Max(side, 0);
            }
            largestBox = Math.Max(largestBox, box);
            largestProduct = Math.Max(largestProduct, product);
        }
        if (largestProduct <= SafeExponent)
            return 0;

        int boundingBox = 0;
        foreach (int range in ranges)
            boundingBox += range;
        int newRange = Math.Min((boundingBox - largestBox) / objectives, LongestSideExponent);
        for (int j = 0; j < objectives; j++)
        {
            reference[j] = Math.ScaleB(reference[j], newRange - ranges[j]);
            for (int i = j; i < values.Length; i += objectives)
                values[i] = Math.ScaleB(values[i], newRange - ranges[j]);
        }
        return boundingBox - (newRange * objectives);
    }
}
