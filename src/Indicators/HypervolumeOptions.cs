namespace MoeaKit.Indicators;

/// <summary>
/// How to compute hypervolume. The defaults minimise every objective and use the fastest exact method.
/// </summary>
public sealed record HypervolumeOptions
{
    internal static HypervolumeOptions Default { get; } = new();

    /// <summary>The algorithm to use.</summary>
    public HypervolumeMethod Method { get; init; }

    /// <summary>
    /// For each objective, whether larger is better. The reference is then below the points in that objective.
    /// </summary>
    public IReadOnlyList<bool>? Maximize { get; init; }

    /// <summary>Drops dominated points first: they contribute 0, and lower no other point's contribution.</summary>
    public bool IgnoreDominated { get; init; }

    /// <summary>How <see cref="HypervolumeMethod.Iwfg"/> slices; by default SD_3 with the Rank order.</summary>
    public IwfgScheme Iwfg { get; init; } = new();

    /// <summary>The most threads that one computation may use. The result has the same bits for any number.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is below 1.</exception>
    public int Threads
    {
        get;
        init =>
            field =
                value >= 1
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(Threads),
                        FormattableString.Invariant($"Threads must be 1 or more, but is {value}.")
                    );
    } = 1;

    /// <summary>
    /// Is told, from any thread, roughly what fraction of a long computation is done. The fractions never fall.
    /// </summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>How many samples <see cref="HypervolumeMethod.MonteCarlo"/> draws.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is below 1.</exception>
    public long Samples
    {
        get;
        init =>
            field =
                value >= 1
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(Samples),
                        FormattableString.Invariant($"Samples must be 1 or more, but is {value}.")
                    );
    } = 1_000_000;

    /// <summary>Seeds the samples of <see cref="HypervolumeMethod.MonteCarlo"/>.</summary>
    public int Seed { get; init; } = 1;
}
