namespace MoeaKit.Core;

/// <summary>The values that shares may take: none negative, and summing to a total.</summary>
internal static class Simplex
{
    /// <summary>The share of the total by which a valid sum may miss it, for each part: a few roundings.</summary>
    private const double Rounding = 1e-15;

    /// <summary>Draws every mixture with the same chance, as exponential variates scaled to the total.</summary>
    public static void Sample(Span<double> parts, double total, Random random)
    {
        foreach (ref double part in parts)
            part = -Math.Log(1 - random.NextDouble());
        Repair(parts, total);
    }

    /// <summary>
    /// Raises negative parts to 0, and scales the rest to the total, so that a part which is left out stays out.
    /// Valid parts are left as they are.
    /// </summary>
    public static void Repair(Span<double> parts, double total)
    {
        double largest = 0;
        foreach (ref double part in parts)
        {
            part = part > 0 ? Math.Min(part, double.MaxValue) : 0;
            largest = Math.Max(largest, part);
        }
        if (largest <= total && Math.Abs(Sum(parts, total) - 1) <= Rounding * parts.Length)
            return;
        if (largest == 0)
        {
            parts.Fill(total / parts.Length);
            return;
        }
        double sum = Sum(parts, largest);
        foreach (ref double part in parts)
            part = part / largest / sum * total;
    }

    /// <summary>The sum as a multiple of a unit, which keeps it from overflowing.</summary>
    private static double Sum(ReadOnlySpan<double> parts, double unit)
    {
        double sum = 0;
        foreach (double part in parts)
            sum += part / unit;
        return sum;
    }
}
