namespace MoeaKit.Problems;

/// <summary>
/// Fills the unit cube evenly for any number of points and dimensions, with no random numbers: each coordinate steps by
/// the square root of its own prime, modulo 1.
/// </summary>
internal sealed class KroneckerSequence(int dimensions)
{
    private readonly double[] steps = [.. Primes().Take(dimensions).Select(prime => Math.Sqrt(prime) % 1)];
    private long index;

    /// <summary>Writes the next point, each coordinate in [0, 1).</summary>
    public void Next(Span<double> point)
    {
        index++;
        for (int j = 0; j < steps.Length; j++)
        {
            double turns = 0.5 + (index * steps[j]);
            point[j] = turns - Math.Floor(turns);
        }
    }

    private static IEnumerable<int> Primes()
    {
        for (int n = 2; ; n++)
        {
            if (Enumerable.Range(2, n - 2).All(divisor => n % divisor != 0))
                yield return n;
        }
    }
}
