namespace MoeaKit.Core;

// The two ways in which a search takes in a line of a journal.
public abstract partial class Search
{
    /// <summary>Takes a line as a fact, whatever search wrote it.</summary>
    internal void Inherit(JournalEntry entry)
    {
        if (Record.Inherit(entry) is not { } solution)
            return;
        if (!entry.IsAdded)
            everyResult?.Add(solution);
        if (!solution.IsFailed || IsStateless)
            Arrive(solution);
    }

    /// <summary>Does again what wrote a line. False if this search would have asked for something else.</summary>
    internal bool TryReplay(JournalEntry entry)
    {
        if (entry.Candidate is not { } stored)
            return false;
        if (entry.IsAdded)
        {
            TakeIn(Record.Add(entry.Solution!, entry.Id));
            return true;
        }

        if (entry.Id > Record.LastId && step is not { HasUnasked: true })
            TryBeginStep(TakesAnyResults, isReplay: true);
        bool isExpected = Record.Waiting(entry.Id)?.Has(stored.Variables) ?? step?.Confirms(stored) ?? false;
        if (!isExpected)
            return false;
        Record.Restore(stored);
        if (entry.Solution is { } solution)
            Tell(solution, seconds: null);
        return true;
    }

    /// <summary>Gives up the places of a stateless step that the journal did not fill.</summary>
    internal void EndReplay(long lastStoredId)
    {
        if (step is not { Unread: > 0 })
            return;
        CutShort(step);
        Record.RewindTo(lastStoredId);
    }
}
