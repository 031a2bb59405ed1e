namespace MoeaKit.Indicators.Methods;

/// <summary>
/// Checked input for a method: one or more finite points, minimised, each strictly better than the reference in every
/// objective. They are in the caller's order, and may be tied, repeated or dominated.
/// </summary>
internal readonly ref struct Job(
    ReadOnlySpan<double> values,
    ReadOnlySpan<double> reference,
    HypervolumeOptions options,
    CancellationToken cancellationToken
)
{
    /// <summary>Every value, point after point.</summary>
    public ReadOnlySpan<double> Values { get; } = values;

    public ReadOnlySpan<double> Reference { get; } = reference;

    public HypervolumeOptions Options { get; } = options;

    public CancellationToken CancellationToken { get; } = cancellationToken;

    public int Objectives => Reference.Length;

    public int Count { get; } = values.Length / reference.Length;

    public ReadOnlySpan<double> this[int index] => Values.Slice(index * Objectives, Objectives);
}
