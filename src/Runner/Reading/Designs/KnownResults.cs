using System.Security.Cryptography;
using System.Text;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reading;

/// <summary>What earlier work on a problem has found, and has yet to find.</summary>
/// <param name="Results">The designs that have results, failed ones included, in the order of their rows.</param>
/// <param name="Out">The designs that have none yet, each once.</param>
/// <param name="Warnings">What could not be used as it stood, each with its place.</param>
internal sealed record KnownResults(
    IReadOnlyList<Solution> Results,
    IReadOnlyList<double[]> Out,
    IReadOnlyList<string> Warnings
)
{
    public static KnownResults None { get; } = new([], [], []);

    /// <summary>The file, as the experiment names it.</summary>
    public string? Source { get; init; }

    /// <summary>A short text that changes when the designs or their results do; null if there are none.</summary>
    public string? Fingerprint()
    {
        if (Results.Count + Out.Count == 0)
            return null;
        IEnumerable<double[]> results = Results.Select(result =>
            (double[])[.. result.Variables, .. result.Objectives, .. result.Constraints]
        );
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (double[] row in results.Concat(Out))
            hash.AppendData(Encoding.UTF8.GetBytes(Numbers.Join(row) + "\n"));
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);
    }
}
