namespace MoeaKit.Runner.Parts;

/// <summary>What stands where a result should be. It may be no number.</summary>
/// <param name="Text">The text from there on.</param>
/// <param name="Position">How many characters of the file come before it.</param>
/// <param name="IsExact">False where the name was found only in another letter case.</param>
internal sealed record Finding(string Text, long Position, bool IsExact = true)
{
    /// <summary>The last one wins, but the name as it was declared beats any other spelling.</summary>
    public static Finding? BestOf(params IEnumerable<Finding?> findings) =>
        findings.OfType<Finding>().MaxBy(finding => (finding.IsExact, finding.Position));
}
