namespace MoeaKit.Core;

/// <summary>
/// One run of an algorithm: <see cref="Ask()"/> for candidates and <see cref="Tell(Solution)"/> their results. A step's
/// results may be told in any order or in parts, with the same outcome. A search never evaluates, logs or starts a
/// thread, and is not safe to call from two threads at once. A subclass supplies <see cref="Breed"/> and
/// <see cref="Survive"/>.
/// </summary>
public abstract partial class Search
{
    /// <summary>Starts a search with nothing evaluated.</summary>
    protected Search(SearchContext context)
    {
        Problem = context.Problem;
        PopulationSize = context.PopulationSize;
        CancellationToken = context.Setup.CancellationToken;
        Record = context.Record;
        Seed = context.Setup.Seed;
        Revision = context.Revision;
        // After a restart, the same seed would breed the journal's first designs again.
        int seed = unchecked(Seed + (context.Restarts * 1_000_003));
        host = context.Host;
        Random = host?.Random ?? new SeededRandom(seed);
        initialDesigns = context.Setup.InitialDesigns;
        bool isHelped = host is null && context.HelpsSelection;
        constraintHandler = isHelped ? ConstraintHandler.For(Problem, PopulationSize) : null;
        penaltyFilter = isHelped && !Problem.IsCheap ? new PenaltyFilter(Problem) : null;
        arrivals = new BoundedArchive(PopulationSize);
        everyResult = context.Setup.IsAsynchronous ? new BoundedArchive(PopulationSize) : null;
    }

    /// <summary>The problem being searched.</summary>
    public Problem Problem { get; }

    /// <summary>The most candidates that it will ever ask for.</summary>
    public long Budget => Record.Budget;

    /// <summary>How many results it has been told, failures included. Known and added results do not count.</summary>
    public long Evaluations => Record.Evaluations;

    /// <summary>How many of those results were failures.</summary>
    public long FailedEvaluations => Record.FailedEvaluations;

    /// <summary>Whether its budget is spent, or every design has been evaluated.</summary>
    public bool IsFinished => Evaluations >= Budget || (Record.IsExhausted && IsBetweenSteps);

    /// <summary>How it was restored from a journal; null if that held no evaluation.</summary>
    public Resumption? Resumption { get; internal set; }

    /// <summary>
    /// The survivors of the last whole step; empty until there are any. The next step may change the list.
    /// </summary>
    public IReadOnlyList<Solution> Population { get; private set; } = [];

    /// <summary>The candidates that were asked for and not yet told, by id. A journal keeps them.</summary>
    public IReadOnlyList<Candidate> Pending => Record.Pending;

    internal SearchRecord Record { get; }

    /// <summary>The run's seed, which stays the same when it restarts.</summary>
    internal int Seed { get; }

    /// <inheritdoc cref="SearchContext.Revision"/>
    internal int Revision { get; }

    /// <summary>Whether help with hard constraints or with penalties has changed its course.</summary>
    internal bool WasHelped => constraintHandler is { IsHelping: true } || penaltyFilter is { Hidden.Count: > 0 };

    /// <summary>After how many evaluations the front is worth looking at again.</summary>
    internal virtual int GenerationSize => PopulationSize;

    /// <summary>
    /// Above 0 while <see cref="Breed"/> gives that many designs from <see cref="Seed"/> and <see cref="Record"/>
    /// alone, and changes nothing. Such a search has no <see cref="Sample"/>, and is restored without breeding.
    /// </summary>
    internal virtual int StatelessStepSize => 0;

    /// <summary>The size of the first generation, and the number of survivors to aim for.</summary>
    protected int PopulationSize { get; }

    /// <summary>The run's own seeded generator. Every random choice must come from it.</summary>
    /// <remarks>
    /// Unlike the framework's, its <c>Next</c> throws for an empty range, and for one wider than
    /// <see cref="int.MaxValue"/>.
    /// </remarks>
    protected Random Random { get; }

    /// <summary>
    /// To pass to selection that may take long. Once it has thrown, the search can only give its result.
    /// </summary>
    protected CancellationToken CancellationToken { get; }

    /// <summary>
    /// The solutions that the result is drawn from: the population, unless the algorithm keeps an archive.
    /// </summary>
    protected virtual IReadOnlyList<Solution> Elite => Population;

    /// <summary>
    /// Whether <see cref="Breed"/> may be called while earlier designs are out, and <see cref="Survive"/> given any
    /// results in any number. If not, which is the default, the two take turns and there is a result for each design.
    /// </summary>
    protected virtual bool IsSteadyState => false;

    /// <summary>
    /// The candidates of the current step that have not been told yet, with any others that are <see cref="Pending"/>,
    /// so asking twice gives the same ones. The next step begins when all are told. Empty once the search is finished.
    /// </summary>
    /// <exception cref="IOException">The journal could not be written. It can be asked again.</exception>
    public IReadOnlyList<Candidate> Ask()
    {
        if (IsFinished)
            return [];
        if (IsBetweenSteps)
            TryBeginStep(mayOverlap: false);
        Candidate[] fresh = HandOut(int.MaxValue);
        return fresh.Length == Record.PendingCount ? fresh : AffordablePending();
    }

    /// <summary>
    /// Up to <paramref name="count"/> new candidates, without waiting for those that are out. There are fewer where the
    /// budget or the space ends, and a generational algorithm gives no more than its step has left.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    /// <exception cref="IOException">
    /// The journal could not be written. Any that it took are <see cref="Pending"/>.
    /// </exception>
    public IReadOnlyList<Candidate> Ask(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return Ask(count, mayOverlap: TakesAnyResults);
    }

    /// <summary>
    /// Gives a candidate's results as plain values. NaN or an infinity counts as a failed evaluation.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The id is not waiting for a result, or there are too few or too many values.
    /// </exception>
    public void Tell(long id, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints = default) =>
        Tell(Asked(id).Complete(objectives, constraints));

    /// <summary>Gives the solution that one of the asked candidates was turned into.</summary>
    /// <exception cref="ArgumentException">It is not from a candidate that is waiting for a result.</exception>
    /// <exception cref="IOException">
    /// The journal could not be written. Nothing has changed, so it can be told again.
    /// </exception>
    public void Tell(Solution solution)
    {
        Candidate asked = Asked(solution.Id);
        if (solution.Problem != Problem || !asked.Has(solution.Variables))
        {
            throw new ArgumentException(
                $"Solution {solution.Id} has another problem or other variables than candidate "
                    + $"{solution.Id}. Is it from another search?",
                nameof(solution)
            );
        }
        Tell(solution, seconds: null);
    }

    /// <summary>
    /// Gives the results of a design that it never asked for. They cost no budget, the search builds on them, and they
    /// count towards its front, under a negative id. NaN or an infinity counts as a failed evaluation.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The design is not valid for the problem, or there are too few or too many values.
    /// </exception>
    /// <exception cref="IOException">
    /// The journal could not be written. Nothing has changed, so it can be added again.
    /// </exception>
    public void Add(
        ReadOnlySpan<double> design,
        ReadOnlySpan<double> objectives,
        ReadOnlySpan<double> constraints = default
    ) => TakeIn(Record.Add(Candidate.Exactly(Problem, design).Complete(objectives, constraints)));

    /// <summary>
    /// Adds a solution from elsewhere, such as an earlier run of the same problem, as the other overload does.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// Its design is not valid for the problem, or it has too few or too many values.
    /// </exception>
    /// <exception cref="IOException">
    /// The journal could not be written. Nothing has changed, so it can be added again.
    /// </exception>
    public void Add(Solution solution) => TakeIn(Record.Add(solution.For(Problem)));

    /// <summary>The best solutions so far, including those that no step has taken in yet.</summary>
    public Result GetResult()
    {
        if (!IsFinished)
            return GetResult(StopReason.NotStopped);
        return GetResult(Evaluations >= Budget ? StopReason.Evaluations : StopReason.Exhausted);
    }

    internal virtual Result GetResult(StopReason reason) =>
        new([.. Contenders(), .. Record.Added.Members], Evaluations, FailedEvaluations, reason) { Revision = Revision };

    /// <summary>As many of the pending candidates as the budget, which may have been lowered, has room for.</summary>
    internal Candidate[] AffordablePending() => [.. Record.Pending.Take(int.CreateSaturating(Budget - Evaluations))];

    /// <summary>
    /// The designs of the first step: by default <see cref="PopulationSize"/> of them, drawn uniformly.
    /// </summary>
    protected virtual IReadOnlyList<double[]> Sample() => UniformDesigns(PopulationSize);

    /// <summary>
    /// One or more designs for the next step. They are copied and repaired, so they may lie out of bounds and their
    /// arrays may be reused. A repeat is moved to a new design nearby. Those that the budget has no room for are cut
    /// from the end.
    /// </summary>
    protected abstract IReadOnlyList<double[]> Breed();

    /// <summary>
    /// Returns the next population. It is called for the first step too, while <see cref="Population"/> is empty.
    /// </summary>
    /// <param name="offspring">
    /// The step's results in the order bred; fewer than were bred in a run's last step. Any may be infeasible or
    /// failed. A result that was added, or that came late in an asynchronous run, takes the place of one that was bred.
    /// </param>
    protected abstract IReadOnlyList<Solution> Survive(IReadOnlyList<Solution> offspring);

    internal Candidate Asked(long id)
    {
        // A journal with no asks in it cannot say which designs are out, but a replay that holds breeds the same ones.
        if (Record.Waiting(id) is null && Record.Journal is { MayLackAsks: true })
            Ask();
        return Record.Waiting(id)
            ?? throw new ArgumentException(
                $"Candidate {id} is not waiting for a result: it was told already, or Ask has not given it yet.",
                nameof(id)
            );
    }
}
