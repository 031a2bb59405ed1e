namespace MoeaKit.Indicators;

/// <summary>The ways to compute hypervolume.</summary>
public enum HypervolumeMethod
{
    /// <summary>
    /// The fastest exact way for the number of objectives. It keeps the digits of every contribution.
    /// </summary>
    Auto,

    /// <summary>WFG: limits the other points to one point, drops the dominated ones and subtracts.</summary>
    Wfg,

    /// <summary>Hypervolume by slicing objectives.</summary>
    Hso,

    /// <summary>Incremental WFG: a best-first search for the least contributor.</summary>
    Iwfg,

    /// <summary>Fleischer's LebMeasure: lops off boxes and spawns points for what is left.</summary>
    LebMeasure,

    /// <summary>Sums over every subset of the points, so it refuses all but small sets.</summary>
    InclusionExclusion,

    /// <summary>Incremental HSO: a best-first search for the least contributor.</summary>
    Ihso,

    /// <summary>HvEA's slicing of one point's exclusive volume.</summary>
    Slicing,

    /// <summary>A seeded estimate, for sets too hard to do exactly. It is the only method that is not exact.</summary>
    MonteCarlo,
}
