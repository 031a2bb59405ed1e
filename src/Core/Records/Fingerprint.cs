namespace MoeaKit.Core;

/// <summary>
/// A 64-bit hash of some numbers. The framework's own is shorter, and differs from process to process.
/// </summary>
internal static class Fingerprint
{
    /// <summary>SplitMix64's finaliser over the values' bits.</summary>
    public static ulong Of(ReadOnlySpan<double> values)
    {
        ulong hash = 0;
        foreach (double value in values)
        {
            // Adding 0 makes -0 and 0 alike.
            hash += 0x9E3779B97F4A7C15 + BitConverter.DoubleToUInt64Bits(value + 0.0);
            hash = (hash ^ (hash >> 30)) * 0xBF58476D1CE4E5B9;
            hash = (hash ^ (hash >> 27)) * 0x94D049BB133111EB;
            hash ^= hash >> 31;
        }
        return hash;
    }

    /// <summary>Of a design together with its results.</summary>
    public static ulong Of(Solution solution) =>
        Of([.. solution.Variables, .. solution.Objectives, .. solution.Constraints]);
}
