namespace MoeaKit.Indicators.MonteCarlo;

/// <summary>
/// SplitMix64: G. Steele et al., "Fast Splittable Pseudorandom Number Generators". Each batch of samples has a stream
/// of its own, so it does not matter which thread draws it.
/// </summary>
internal struct SplitMix(int seed, long stream)
{
    private const ulong Gamma = 0x9E3779B97F4A7C15;
    private ulong state = Mix(Mix((ulong)seed + Gamma) + (ulong)stream);

    /// <summary>Uniform in [0, 1).</summary>
    public double NextDouble() => (long)(Mix(state += Gamma) >> 11) * (1.0 / (1L << 53));

    public int Next(int below) => (int)Math.BigMul(Mix(state += Gamma), (ulong)below, out _);

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
