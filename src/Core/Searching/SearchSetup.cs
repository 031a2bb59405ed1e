using System.Collections.Immutable;

namespace MoeaKit.Core;

/// <summary>Everything that a run is started with, checked. It makes the run's search.</summary>
internal sealed class SearchSetup
{
    private readonly long budget;
    private readonly Candidate[] outElsewhere;

    /// <exception cref="ArgumentException">A setting or an option does not suit the problem.</exception>
    public SearchSetup(Algorithm algorithm, Problem problem, long evaluations, SearchOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(evaluations, 1);
        algorithm.Validate(problem);
        if (options.InitialDesigns.FirstOrDefault(design => design.Length != problem.Space.Length) is { } odd)
        {
            throw new ArgumentException(
                $"An initial design has {odd.Length} values, but the problem has {problem.Space.Length} variables.",
                nameof(options)
            );
        }
        Algorithm = algorithm.ChoiceFor(problem, evaluations);
        Problem = problem;
        Options = options;
        budget = evaluations;
        InitialDesigns =
        [
            .. options.InitialDesigns.Select(design => new Candidate(problem, 0, design).Variables.ToArray()),
        ];
        Known = [.. options.Known.Select(solution => solution.For(problem))];
        outElsewhere = [.. options.OutElsewhere.Select(design => new Candidate(problem, 0, design))];
    }

    public Algorithm Algorithm { get; }

    public Problem Problem { get; }

    public SearchOptions Options { get; }

    /// <summary>The options' own, repaired.</summary>
    public IReadOnlyList<double[]> InitialDesigns { get; }

    /// <summary>The options' own, as solutions of this problem.</summary>
    public IReadOnlyList<Solution> Known { get; }

    public required int Seed { get; init; }

    /// <summary>Whether the caller asks and tells, so that ids leave the process.</summary>
    public bool IsDrivenByCaller { get; init; }

    public bool IsAsynchronous { get; init; }

    public CancellationToken CancellationToken { get; init; }

    /// <summary>The revisions of the algorithm that the run may be of, the latest first.</summary>
    public IEnumerable<int> Revisions =>
        Options.Revision is { } given ? [given] : Enumerable.Range(1, Algorithm.LatestRevision).Reverse();

    /// <summary>The search, with all that its journal and the known results hold.</summary>
    /// <param name="onStep">Called after each whole step that the journal restores.</param>
    public Search Open(Action<Search>? onStep = null)
    {
        if (Options.Journal is { } journal)
            return new JournalReplay(this, journal, onStep).Restore();
        Search search = NewSearch();
        foreach (Solution known in Known)
            search.Add(known);
        return search;
    }

    /// <summary>A search that has no results yet.</summary>
    public Search NewSearch(
        int restarts = 0,
        IReadOnlySet<long>? storedRepeats = null,
        bool helpsSelection = true,
        int? revision = null
    )
    {
        var record = new SearchRecord(Problem, budget)
        {
            StoredRepeats = storedRepeats ?? ImmutableHashSet<long>.Empty,
        };
        foreach (Candidate candidate in outElsewhere)
            record.AddOutElsewhere(candidate.Variables);
        Search search = Algorithm.SearchFor(
            new(this, record, restarts) { HelpsSelection = helpsSelection, Revision = revision ?? Revisions.First() }
        );
        if (search.StatelessStepSize > 0)
            record.KeepResults();
        return search;
    }
}
