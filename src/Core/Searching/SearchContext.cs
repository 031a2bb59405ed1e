namespace MoeaKit.Core;

/// <summary>
/// What a search is started with. An algorithm passes it on to the constructor of its <see cref="Search"/>.
/// </summary>
public sealed class SearchContext
{
    internal SearchContext(SearchSetup setup, SearchRecord record, int restarts)
    {
        Setup = setup;
        Record = record;
        Restarts = restarts;
        Problem = setup.Problem;
        PopulationSize = setup.Algorithm.PopulationSizeFor(setup.Problem);
    }

    /// <summary>
    /// The problem to search. Where the user's has log scales, steps, ordered values, shares or repeats, this one has
    /// plain reals and integers in their slots, and designs are translated on their way in and out.
    /// </summary>
    public Problem Problem { get; private set; }

    /// <summary>The size of the first generation.</summary>
    public int PopulationSize { get; }

    internal SearchSetup Setup { get; }

    internal SearchRecord Record { get; }

    /// <summary>How many searches wrote to the journal before this one.</summary>
    internal int Restarts { get; }

    /// <summary>False to go on from a journal written with no help for hard constraints or penalties.</summary>
    internal bool HelpsSelection { get; init; } = true;

    /// <summary>Which revision of the algorithm to be, from 1 to <see cref="Algorithm.LatestRevision"/>.</summary>
    internal int Revision { get; init; }

    /// <summary>The search that drives the one being made, and translates its designs; null if there is none.</summary>
    internal Search? Host { get; private set; }

    internal SearchContext Within(Search host, Problem encoded)
    {
        var inner = (SearchContext)MemberwiseClone();
        inner.Host = host;
        inner.Problem = encoded;
        return inner;
    }
}
