namespace MoeaKit.Indicators;

/// <summary>How IWFG cuts a point's contribution into chunks. The default is SD_3 with the Rank order.</summary>
public sealed record IwfgScheme
{
    /// <summary>
    /// The k of SD_k and D_k: how many objectives deep to slice, from 1. The last objective is never sliced.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The depth is below 1.</exception>
    public int Depth
    {
        get;
        init =>
            field =
                value >= 1
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(Depth),
                        "IWFG's depth must be 1 or more; 3 suits most sets."
                    );
    } = 3;

    /// <summary>Slices every chunk to the full depth (D_k), and not only the first (SD_k).</summary>
    public bool SliceEveryChunk { get; init; }

    /// <summary>
    /// Slices each point first in the objectives where the fewest points beat it (Rank); otherwise in the order given.
    /// </summary>
    public bool Rank { get; init; } = true;
}
