namespace MoeaKit.Algorithms;

/// <summary>
/// The two readings of the density term D in HvEA's fitness, whose printed formula contradicts the paper's text.
/// </summary>
public enum DensityReading
{
    /// <summary>D = 1 / (1 / density + 2): a crowded solution is a worse parent, as the text intends.</summary>
    PenalizeCrowding,

    /// <summary>D = 1 / (density + 2): a crowded solution is a better parent.</summary>
    RewardCrowding,
}
