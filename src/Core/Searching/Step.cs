namespace MoeaKit.Core;

/// <summary>
/// One generation in the making: a place for each design that was bred. The first places may be taken from the start,
/// by results that came from outside the step. The rest have candidates with consecutive ids.
/// </summary>
internal sealed class Step
{
    private readonly SearchRecord record;
    private readonly Candidate?[] candidates;
    private readonly Solution?[] results;
    private readonly int given;
    private readonly long firstId;
    private int missing;
    private int cursor;

    /// <param name="record">Knows which candidates are out.</param>
    /// <param name="given">The results that take the first places.</param>
    /// <param name="candidates">The record's latest. One that is null is yet to be read from a journal.</param>
    public Step(SearchRecord record, IReadOnlyList<Solution> given, Candidate?[] candidates)
    {
        this.record = record;
        this.candidates = candidates;
        this.given = given.Count;
        firstId = record.LastId - candidates.Length + 1;
        missing = candidates.Length;
        results = new Solution?[given.Count + candidates.Length];
        for (int i = 0; i < given.Count; i++)
            results[i] = given[i];
    }

    public bool IsWhole => missing == 0;

    /// <summary>The results so far, in the order bred.</summary>
    public IReadOnlyList<Solution> Results =>
        IsWhole ? (IReadOnlyList<Solution>)results! : [.. results.OfType<Solution>()];

    /// <summary>How many candidates a journal has not named.</summary>
    public int Unread => candidates.Count(candidate => candidate is null);

    public bool HasUnasked
    {
        get
        {
            while (cursor < candidates.Length && !IsUnasked(cursor))
                cursor++;
            return cursor < candidates.Length;
        }
    }

    /// <summary>Whether every candidate is there, and none is out or has a result.</summary>
    private bool IsUntouched
    {
        get
        {
            if (record.PendingCount > 0 || missing < candidates.Length)
                return false;
            foreach (Candidate? candidate in candidates)
            {
                if (candidate is null)
                    return false;
            }
            return true;
        }
    }

    /// <summary>The first candidates that have not been handed out, up to a number.</summary>
    public Candidate[] Unasked(int count)
    {
        // The usual case, and for a steady-state search that of every evaluation, needs no copy and no look-ups.
        if (count >= candidates.Length && IsUntouched)
            return candidates!;
        if (!HasUnasked)
            return [];
        var unasked = new Candidate[Math.Min(count, candidates.Length - cursor)];
        int found = 0;
        for (int i = cursor; i < candidates.Length && found < unasked.Length; i++)
        {
            if (IsUnasked(i))
                unasked[found++] = candidates[i]!;
        }
        return found == unasked.Length ? unasked : unasked[..found];
    }

    /// <summary>
    /// Whether a journal's candidate is one of this step's that has no result. It fills an unread place.
    /// </summary>
    public bool Confirms(Candidate stored)
    {
        if (IndexOf(stored.Id) is not int i || results[given + i] is not null)
            return false;
        candidates[i] ??= stored;
        return candidates[i]!.Has(stored.Variables);
    }

    /// <summary>Puts a result in the place of its candidate, if that is one of this step's.</summary>
    public bool TryPlace(Solution solution)
    {
        if (IndexOf(solution.Id) is not int i)
            return false;
        Fill(i, solution);
        return true;
    }

    /// <summary>Puts a result in the place of a candidate with the same design that has not been handed out.</summary>
    public bool TrySubstitute(Solution solution)
    {
        for (int i = cursor; i < candidates.Length; i++)
        {
            if (!IsUnasked(i) || !candidates[i]!.Has(solution.Variables))
                continue;
            Fill(i, solution);
            return true;
        }
        return false;
    }

    /// <summary>
    /// Makes it whole now: a place still empty gets a late result of an earlier step, or else a failure.
    /// </summary>
    public void FillFrom(BoundedArchive late)
    {
        var standIns = new Queue<Solution>(late.Take(missing));
        for (int i = 0; i < candidates.Length; i++)
        {
            if (results[given + i] is not null)
                continue;
            // The id is one that no real result has, since the candidate's own will follow.
            Fill(
                i,
                standIns.TryDequeue(out Solution? standIn)
                    ? standIn
                    : candidates[i]!.Fail("It is still being evaluated.").WithId(long.MinValue + firstId + i)
            );
        }
    }

    /// <summary>Whether the result in a place is that of the candidate bred for it.</summary>
    public bool WasBred(int place) => place >= given && results[place]?.Id == firstId + place - given;

    public bool WasMoved(int place) => place >= given && candidates[place - given] is { IsMoved: true };

    private bool IsUnasked(int i) =>
        candidates[i] is not null && results[given + i] is null && record.Waiting(firstId + i) is null;

    private int? IndexOf(long id) => id >= firstId && id < firstId + candidates.Length ? (int)(id - firstId) : null;

    private void Fill(int i, Solution solution)
    {
        results[given + i] = solution;
        missing--;
    }
}
