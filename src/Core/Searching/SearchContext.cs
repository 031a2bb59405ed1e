namespace MoeaKit.Core;

/// <summary>What a search is started with. An algorithm passes it on to the constructor of its <see cref="Search"/>.</summary>
public sealed class SearchContext
{
    internal SearchContext(SearchSetup setup, SearchRecord record, int restarts)
    {
        Setup = setup;
        Record = record;
        Restarts = restarts;
        PopulationSize = setup.Algorithm.PopulationSizeFor(setup.Problem);
    }

    /// <summary>The problem to search.</summary>
    public Problem Problem => Setup.Problem;

    /// <summary>The size of the first generation.</summary>
    public int PopulationSize { get; }

    internal SearchSetup Setup { get; }

    internal SearchRecord Record { get; }

    /// <summary>How many searches wrote to the journal before this one.</summary>
    internal int Restarts { get; }
}
