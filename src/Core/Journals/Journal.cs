namespace MoeaKit.Core;

/// <summary>Reads what a search wrote to its <see cref="SearchOptions.Journal"/>.</summary>
public static class Journal
{
    /// <summary>
    /// The results in a readable, seekable journal, failed and added ones included, in the order of arrival. A design
    /// that is not valid for <paramref name="problem"/> is left out. The stream is read as the result is enumerated, so
    /// a search that writes to it may be told more after an enumeration, but not during one.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The journal is of another problem, or a whole line of it is damaged.
    /// </exception>
    public static IEnumerable<Solution> Read(Stream journal, Problem problem) =>
        JournalReader.Entries(journal, problem).Select(entry => entry.Solution).OfType<Solution>();
}
