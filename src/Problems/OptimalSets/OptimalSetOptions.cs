namespace MoeaKit.Problems;

/// <summary>How hard <see cref="OptimalSet"/> searches.</summary>
public sealed record OptimalSetOptions
{
    /// <summary>
    /// Seeds the search. Without <see cref="Seconds"/>, one seed gives one result for any number of threads.
    /// </summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>
    /// How long to search, in place of a fixed amount of work. A search that has nothing left to try ends sooner, and
    /// one always gets as far as its first answer.
    /// </summary>
    public double? Seconds { get; init; }

    /// <summary>Multiplies the amount of work. About 0.05 gives a quick answer.</summary>
    public double Effort { get; init; } = 1;

    /// <summary>Told the fraction done, from 0 to 1, on any of the threads.</summary>
    public IProgress<double>? Progress { get; init; }

    internal TimeSpan? TimeLimit => Seconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null;
}
