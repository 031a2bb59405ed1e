namespace MoeaKit.Core;

/// <summary>Where a search starts from, and where it keeps its record.</summary>
public record SearchOptions
{
    /// <summary>
    /// Designs to evaluate first, in place of as many random ones. They are repaired to be valid. Of more than the
    /// population holds, all are evaluated and the best kept.
    /// </summary>
    public IReadOnlyList<double[]> InitialDesigns { get; init; } = [];

    /// <summary>
    /// Results from earlier work, each with a valid design. They cost no budget and are not evaluated again. The first
    /// population is chosen from them by merit, and they count towards the front. A journal keeps each of them once.
    /// </summary>
    public IReadOnlyList<Solution> Known { get; init; } = [];

    /// <summary>
    /// A stream to which each result, and each design that <see cref="Search.Ask()"/> hands out, is appended as a line
    /// of CSV before the search goes on. What the stream already holds is read first, which restores the search that
    /// wrote it; it must then be readable and seekable. A torn last line is dropped. The stream is flushed after each
    /// write, and is left open.
    /// </summary>
    public Stream? Journal { get; init; }

    /// <summary>The reference point that the run is scored at, if that is not the problem's own.</summary>
    internal IReadOnlyList<double>? Reference { get; init; }

    /// <summary>The revision of the algorithm to run. By default it is the journal's, or else the latest.</summary>
    internal int? Revision { get; init; }

    /// <summary>Designs that someone else is evaluating. They are not asked for, and cost no budget.</summary>
    internal IReadOnlyList<double[]> OutElsewhere { get; init; } = [];

    /// <summary>
    /// Where the designs that are out go, so that <see cref="Journal"/> has a row for each finished evaluation and no
    /// other. The journal then says how long each took, and leaves <see cref="Known"/> to be given again.
    /// </summary>
    internal Stream? PendingJournal { get; init; }
}
