namespace MoeaKit.Core;

/// <summary>What must be known of a whole journal before it is replayed. It takes one pass.</summary>
internal sealed class JournalSummary
{
    private readonly HashSet<long> repeats = [];

    /// <param name="entries">The journal's lines.</param>
    /// <param name="asksBeside">The lines of its <see cref="PendingJournal"/>.</param>
    /// <param name="known">The results that the run is given.</param>
    public JournalSummary(
        IEnumerable<JournalEntry> entries,
        IEnumerable<JournalEntry> asksBeside,
        IReadOnlyList<Solution> known
    )
    {
        var unanswered = asksBeside.DistinctBy(ask => ask.Id).ToDictionary(ask => ask.Id);
        HashSet<ulong> unstored = [.. known.Select(Fingerprint.Of)];
        Dictionary<ulong, long> firstIds = [];
        foreach (JournalEntry entry in entries)
        {
            Count(entry);
            HasAsks |= entry.IsAsk;
            unanswered.Remove(entry.Id);
            if (entry.Solution is not { } solution)
                continue;
            if (unstored.Count > 0)
                unstored.Remove(Fingerprint.Of(solution));
            if (entry.IsEvaluation && !solution.Problem.IsCheap)
                NoteRepeat(solution, firstIds);
        }

        PendingBeside = [.. unanswered.Values.OrderBy(ask => ask.Id)];
        PendingBeside.ForEach(Count);
        UnstoredKnown = [.. known.Where(solution => unstored.Contains(Fingerprint.Of(solution)))];
    }

    public bool IsEmpty { get; private set; } = true;

    public long Evaluations { get; private set; }

    public long LastId { get; private set; }

    /// <summary>How many searches wrote to it before the last one.</summary>
    public int Restarts { get; private set; }

    public bool HasAsks { get; }

    /// <summary>Whether its first line is a result with no ask before it.</summary>
    public bool BeginsWithEvaluation { get; private set; }

    public bool HasAdded { get; private set; }

    /// <summary>The ids whose design an earlier id has too, as under version 0.1 or for a noisy problem.</summary>
    public IReadOnlySet<long> Repeats => repeats;

    /// <summary>The asks beside the journal that it has no result for.</summary>
    public List<JournalEntry> PendingBeside { get; }

    /// <summary>The known results that it does not hold.</summary>
    public List<Solution> UnstoredKnown { get; }

    private void Count(JournalEntry entry)
    {
        if (IsEmpty)
            BeginsWithEvaluation = entry.IsEvaluation;
        IsEmpty = false;
        if (entry.IsEvaluation)
            Evaluations++;
        LastId = Math.Max(LastId, entry.Id);
        Restarts = Math.Max(Restarts, entry.Restarts);
        HasAdded |= entry.IsAdded;
    }

    private void NoteRepeat(Solution solution, Dictionary<ulong, long> firstIds)
    {
        ulong design = Fingerprint.Of(solution.Variables.AsSpan());
        if (firstIds.TryGetValue(design, out long earlier))
        {
            repeats.Add(Math.Max(earlier, solution.Id));
            firstIds[design] = Math.Min(earlier, solution.Id);
        }
        else if (firstIds.Count < DesignMemory.Capacity)
        {
            firstIds[design] = solution.Id;
        }
    }
}
