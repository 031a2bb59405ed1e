using System.Collections.Immutable;

namespace MoeaKit.Core;

/// <summary>
/// A run's record: which designs are out, how many are done, and which would be repeats. It gives out the ids, from 1
/// up for candidates and from -1 down for added results. Each change goes to the journal before it takes effect.
/// </summary>
internal sealed class SearchRecord
{
    private static readonly Comparer<Solution> ById = Comparer<Solution>.Create((a, b) => a.Id.CompareTo(b.Id));

    private readonly Problem problem;
    private readonly Dictionary<long, Candidate> pending = [];
    private readonly List<ImmutableArray<double>> outElsewhere = [];
    private readonly DesignMemory? memory;
    private List<Solution>? results;
    private long issued;
    private long lastAddedId;

    public SearchRecord(Problem problem, long budget)
    {
        this.problem = problem;
        Budget = budget;
        memory = DesignMemory.For(problem);
    }

    public long Budget { get; }

    public long Evaluations { get; private set; }

    public long FailedEvaluations { get; private set; }

    /// <summary>How many more candidates the budget allows.</summary>
    public long Room => Budget - issued;

    public long LastId { get; private set; }

    /// <summary>Whether every design of the space has been used.</summary>
    public bool IsExhausted { get; private set; }

    public int PendingCount => pending.Count;

    /// <summary>The candidates that were handed out and have no result yet, by id.</summary>
    public Candidate[] Pending => [.. pending.Values.OrderBy(candidate => candidate.Id)];

    /// <summary>Every design whose result is awaited, by this search or elsewhere.</summary>
    public IReadOnlyList<ImmutableArray<double>> DesignsOut =>
        [.. outElsewhere, .. Pending.Select(candidate => candidate.Variables)];

    /// <summary>Every result by id, failed and added ones included. Empty until <see cref="KeepResults"/>.</summary>
    public IReadOnlyList<Solution> Results => results ?? [];

    /// <summary>The added results that may belong in the run's front.</summary>
    public UnboundedArchive Added { get; } = new();

    public bool HasAdded => lastAddedId < 0;

    /// <summary>Null for a run with no journal, and while one is being read.</summary>
    public JournalWriter? Journal { get; set; }

    /// <summary>The ids under which a stored journal repeats a design. Replay must repeat it too.</summary>
    public IReadOnlySet<long> StoredRepeats { get; init; } = ImmutableHashSet<long>.Empty;

    public void KeepResults() => results ??= [];

    public Candidate? Waiting(long id) => pending.GetValueOrDefault(id);

    /// <summary>Whether a design is known to have been used.</summary>
    public bool Holds(ReadOnlySpan<double> design) => memory?.Contains(design) ?? false;

    /// <summary>Those of the designs to be evaluated first that are still to be.</summary>
    public IEnumerable<double[]> Unused(IEnumerable<double[]> initialDesigns) =>
        memory is null
            ? initialDesigns.Skip(int.CreateSaturating(issued))
            : initialDesigns.DistinctBy(design => Fingerprint.Of(design)).Where(design => !Holds(design));

    /// <summary>Numbers a design or, if it is a repeat, a new one nearby. Null when the space has none left.</summary>
    public Candidate? Issue(double[] bred, Random random)
    {
        var candidate = new Candidate(problem, LastId + 1, bred);
        if (memory?.Add(candidate.Variables.AsSpan()) == false && !StoredRepeats.Contains(candidate.Id))
        {
            double[]? moved = memory.NewNear(candidate.Variables.AsSpan(), random);
            IsExhausted = moved is null;
            if (IsExhausted)
                return null;
            candidate = new Candidate(problem, candidate.Id, moved) { IsMoved = true };
        }
        Reserve(1);
        return candidate;
    }

    /// <summary>Sets aside the next ids and their share of the budget.</summary>
    public void Reserve(int count)
    {
        issued += count;
        LastId += count;
    }

    /// <summary>Gives back the budget of ids that will never be handed out.</summary>
    public void Release(int count) => issued -= count;

    /// <summary>Takes back the ids above one, of which none was ever handed out.</summary>
    public void RewindTo(long lastId) => LastId = lastId;

    public void HandOut(Candidate[] candidates)
    {
        Journal?.AppendAsks(candidates, pending.Values);
        foreach (Candidate candidate in candidates)
            pending.Add(candidate.Id, candidate);
    }

    /// <summary>Marks as out a candidate that a journal says was asked for.</summary>
    public void Restore(Candidate candidate)
    {
        memory?.Add(candidate.Variables.AsSpan());
        pending[candidate.Id] = candidate;
    }

    public void Complete(Solution solution, double? seconds)
    {
        Journal?.AppendResult(solution, seconds);
        pending.Remove(solution.Id);
        Evaluations++;
        if (solution.IsFailed)
            FailedEvaluations++;
        Keep(solution);
    }

    /// <summary>Takes in a result that was never asked for, and returns it under its new id.</summary>
    /// <param name="solution">A solution of this record's problem.</param>
    /// <param name="storedId">Its id in a journal that is being read.</param>
    public Solution Add(Solution solution, long storedId = 0)
    {
        Solution added = solution.WithId(Math.Min(storedId, lastAddedId - 1));
        Journal?.AppendAdded(added);
        lastAddedId = added.Id;
        memory?.Add(added.Variables.AsSpan());
        outElsewhere.RemoveAll(design => design.AsSpan().SequenceEqual(added.Variables.AsSpan()));
        Added.Add(added);
        Keep(added);
        return added;
    }

    /// <summary>Notes a design that someone else is evaluating, so that it is not asked for.</summary>
    public void AddOutElsewhere(ImmutableArray<double> design)
    {
        memory?.Add(design.AsSpan());
        outElsewhere.Add(design);
    }

    /// <summary>Takes in a line that another search wrote, and returns its result if it has one.</summary>
    public Solution? Inherit(JournalEntry entry)
    {
        if (entry.IsAdded && entry.Solution is { } added)
            return Add(added, entry.Id);
        lastAddedId = Math.Min(lastAddedId, entry.Id);
        LastId = Math.Max(LastId, entry.Id);

        // A design that no longer fits the problem was paid for only if it has a result.
        bool isPaidFor = entry.Candidate is not null || !entry.IsAsk;
        if (entry.IsAdded || !isPaidFor)
            return null;
        if (!pending.ContainsKey(entry.Id))
            issued++;
        if (entry.Candidate is null)
            Evaluations++;
        else
            Restore(entry.Candidate);
        if (entry.Solution is not null)
            Complete(entry.Solution, seconds: null);
        return entry.Solution;
    }

    private void Keep(Solution solution)
    {
        if (results is null)
            return;
        int place = results.BinarySearch(solution, ById);
        results.Insert(place < 0 ? ~place : place, solution);
    }
}
