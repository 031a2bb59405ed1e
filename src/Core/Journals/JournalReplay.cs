namespace MoeaKit.Core;

/// <summary>
/// Restores a search by running it again on what its journal holds. No state is stored but designs and results, so this
/// works for every algorithm, and a journal stays readable whatever becomes of the algorithm's insides. A search that
/// would not have written the journal inherits it instead, which counts as a restart.
/// </summary>
/// <param name="setup">Makes the search.</param>
/// <param name="stream">The journal, which may be empty.</param>
/// <param name="onStep">Called after each whole step that is restored.</param>
internal sealed class JournalReplay(SearchSetup setup, Stream stream, Action<Search>? onStep)
{
    private readonly Stream? pendingStream = setup.Options.PendingJournal;

    /// <summary>Returns a search that has taken in the whole journal and appends to it.</summary>
    public Search Restore()
    {
        if (!stream.CanWrite || (stream.CanSeek && stream.Length > 0 && !stream.CanRead))
        {
            throw new ArgumentException(
                "A journal must be open for writing and, if it holds anything, for reading too. "
                    + "Open it with FileMode.OpenOrCreate."
            );
        }

        var summary = new JournalSummary(
            StoredEntries(),
            PendingJournal.Read(pendingStream, setup.Problem),
            setup.Known
        );
        IEnumerable<JournalEntry> entries = StoredEntries().Concat(summary.PendingBeside);

        // The order in which an asynchronous run breeds and selects is not stored.
        bool isReplayable = !setup.IsAsynchronous || summary.IsEmpty;
        Search? replayed = isReplayable ? TryEachRevision(entries, summary) : null;
        int restarts = replayed is null ? summary.Restarts + 1 : summary.Restarts;
        Search search = replayed ?? Inheriting(entries, restarts, summary);

        search.Record.Journal = new JournalWriter(stream, setup.Problem, restarts, pendingStream, summary.HasAdded)
        {
            // A stateless step is not bred again, so a batch that was cut short needs its other designs.
            KeepsAsks = setup.IsDrivenByCaller || search.StatelessStepSize > 1,
            MayLackAsks = replayed is not null && !summary.HasAsks && !summary.HasAdded,
        };
        if (summary.Evaluations > 0)
            search.Resumption = new(summary.Evaluations, diverged: isReplayable && replayed is null);
        if (pendingStream is null)
            summary.UnstoredKnown.ForEach(search.Add);
        return search;
    }

    private IEnumerable<JournalEntry> StoredEntries()
    {
        if (!stream.CanSeek || stream.Length == 0)
            yield break;
        foreach (JournalEntry entry in JournalReader.Entries(stream, setup.Problem))
        {
            setup.CancellationToken.ThrowIfCancellationRequested();
            yield return entry;
        }
    }

    /// <summary>
    /// A wrong revision fails at its first child. Before that they all agree, and the likeliest goes on.
    /// </summary>
    private Search? TryEachRevision(IEnumerable<JournalEntry> entries, JournalSummary summary)
    {
        IEnumerable<int> revisions = SeemsOfFirstRelease(summary) ? setup.Revisions.Reverse() : setup.Revisions;
        return revisions.Select(revision => TryReplay(entries, summary, revision)).FirstOrDefault(s => s is not null);
    }

    /// <summary>
    /// Version 0.1 stored no seconds for the runner, and no asks for a caller who may still hold one.
    /// </summary>
    private bool SeemsOfFirstRelease(JournalSummary summary)
    {
        if (summary.Evaluations == 0)
            return false;
        if (pendingStream is not null)
            return JournalReader.FormatOf(stream, setup.Problem) is { HasSeconds: false };
        return setup.IsDrivenByCaller && summary.BeginsWithEvaluation;
    }

    private Search? TryReplay(
        IEnumerable<JournalEntry> entries,
        JournalSummary summary,
        int revision,
        bool helpsSelection = true
    )
    {
        int restarts = summary.Restarts;
        IEnumerable<JournalEntry> earlier = restarts == 0 ? [] : entries.Where(entry => entry.Restarts < restarts);
        Search search = Inheriting(earlier, restarts, summary, helpsSelection, revision);
        foreach (JournalEntry entry in entries.Where(entry => entry.Restarts == restarts))
        {
            // A smaller budget gives what a run of that budget gives, unless a caller holds the ids past it.
            bool isPastBudget = entry.Id > search.Record.LastId && search.Record.Room <= 0;
            if (isPastBudget && !summary.HasAsks)
                continue;
            if (!search.TryReplay(entry))
            {
                // Version 0.1 gave no help with hard constraints or penalties, and its runs go on as they began.
                return search.WasHelped ? TryReplay(entries, summary, revision, helpsSelection: false) : null;
            }
            if (entry.IsEvaluation && search.IsBetweenSteps)
                onStep?.Invoke(search);
        }
        search.EndReplay(summary.LastId);
        return search;
    }

    private Search Inheriting(
        IEnumerable<JournalEntry> entries,
        int restarts,
        JournalSummary summary,
        bool helpsSelection = true,
        int? revision = null
    )
    {
        Search search = setup.NewSearch(restarts, summary.Repeats, helpsSelection, revision);

        // Known results that the journal does not keep were there before its first line.
        if (pendingStream is not null)
            summary.UnstoredKnown.ForEach(search.Add);
        foreach (JournalEntry entry in entries)
        {
            search.Inherit(entry);
            if (setup.IsAsynchronous && entry.IsEvaluation)
                onStep?.Invoke(search);
        }
        return search;
    }
}
