namespace MoeaKit.Benchmarks.Contenders;

/// <summary>What a contender is asked for.</summary>
internal enum Job
{
    Volume,
    Contributions,

    /// <summary>The least contributor's index from 0 and, optionally, its contribution.</summary>
    Least,

    /// <summary>Each point's front, from 0.</summary>
    Ranks,

    /// <summary>The positions, ascending, of the non-dominated points, copies included.</summary>
    NonDominated,
}
