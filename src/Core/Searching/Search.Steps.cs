namespace MoeaKit.Core;

// How asks and results, which come in any order, become the steps of breeding and selection that an algorithm sees.
public abstract partial class Search
{
    /// <summary>
    /// Results that belong to no open step: known, added or inherited ones, and those that came late.
    /// </summary>
    private readonly BoundedArchive arrivals;

    /// <summary>
    /// In an asynchronous run, what the result is drawn from. The population depends on timing that no journal holds,
    /// and this does not, so a finished run gives the same front whenever its journal is read.
    /// </summary>
    private readonly BoundedArchive? everyResult;

    private readonly ConstraintHandler? constraintHandler;
    private readonly PenaltyFilter? penaltyFilter;

    private IReadOnlyList<double[]> initialDesigns;
    private Step? step;
    private int firstGenerationSize;
    private bool hasPopulation;

    internal bool IsBetweenSteps => step is null && Record.PendingCount == 0;

    private bool IsStateless => StatelessStepSize > 0;

    private bool TakesAnyResults => IsSteadyState || IsStateless;

    /// <summary>For <see cref="Survive"/>: whether the result in a place is that of the design bred for it.</summary>
    internal bool WasBred(int place)
    {
        if (host is not null)
            return host.WasBred(place);
        return step is not null && step.WasBred(place) && constraintHandler?.IsRetry(place) != true;
    }

    /// <summary>For <see cref="Survive"/>: whether the design bred for a place was a repeat, and was moved.</summary>
    internal bool WasMoved(int place) => (host ?? this).step?.WasMoved(place) ?? false;

    /// <param name="count">The most candidates wanted.</param>
    /// <param name="mayOverlap">Whether a step may begin while the last one has designs out.</param>
    internal IReadOnlyList<Candidate> Ask(int count, bool mayOverlap)
    {
        List<Candidate> asked = [];
        while (asked.Count < count && (step is { HasUnasked: true } || TryBeginStep(mayOverlap)))
            asked.AddRange(HandOut(count - asked.Count));
        return asked;
    }

    internal void Tell(Solution solution, double? seconds)
    {
        Record.Complete(solution, seconds);
        everyResult?.Add(solution);
        if (step is null || !step.TryPlace(solution))
            Arrive(solution);
        else if (step.IsWhole)
            EndStep();
        if (IsBetweenSteps)
            SelectAmongArrivals();
        if (Record.Journal is { } journal && IsFinished)
            journal.ForceToDisk();
    }

    /// <summary>The designs of a next step, for a search that drives this one.</summary>
    internal IReadOnlyList<double[]> BreedNext() => Checked(Breed());

    private List<Solution> Contenders() =>
        everyResult is null || IsStateless
            ? [.. Elite, .. arrivals.Members, .. step?.Results ?? [], .. penaltyFilter?.Hidden ?? []]
            : BoundedArchive.BestOf(everyResult.Members, PopulationSize);

    private Candidate[] HandOut(int count)
    {
        Candidate[] fresh = step?.Unasked(count) ?? [];
        if (fresh.Length > 0)
            Record.HandOut(fresh);
        return fresh;
    }

    /// <summary>Takes in an added result. If its design was bred but not yet handed out, it never will be.</summary>
    private void TakeIn(Solution added)
    {
        if (Problem.IsNoisy || step is null || !step.TrySubstitute(added))
        {
            if (!added.IsFailed || IsStateless)
                Arrive(added);
            return;
        }
        Record.Release(1);
        if (step.IsWhole)
            EndStep();
    }

    private void Arrive(Solution solution)
    {
        if (IsStateless)
            Select([solution]);
        else
            arrivals.Add(solution);
    }

    private bool TryBeginStep(bool mayOverlap, bool isReplay = false)
    {
        if (Record.Room <= 0 || Record.IsExhausted)
            return false;
        if (step is not null && !mayOverlap)
            return false;
        if (step is not null)
            CutShort(step);

        // A step can be filled by results that are already there, and then the next follows at once.
        while (step is null && !Record.IsExhausted)
        {
            SelectAmongArrivals();
            step = NextStep(isReplay);
            if (step.IsWhole)
                EndStep();
        }
        return step is not null;
    }

    private Step NextStep(bool isReplay)
    {
        if (!hasPopulation && !IsStateless)
            return FirstGeneration();
        if (TakeInitialDesigns() is { Length: > 0 } initial)
            return StepOf([], initial);
        if (isReplay && IsStateless)
        {
            var unread = new Candidate?[Math.Min(StatelessStepSize, Record.Room)];
            Record.Reserve(unread.Length);
            return new Step(Record, [], unread);
        }

        IReadOnlyList<double[]> designs = Checked(Breed());
        if (constraintHandler is not null && !IsStateless)
            designs = constraintHandler.Repair(designs);
        if (arrivals.Members.Count == 0)
            return StepOf([], designs);
        List<Solution> given = arrivals.Take(designs.Count);
        return StepOf(given, [.. designs.Skip(given.Count)]);
    }

    /// <summary>The best results that there are, the initial designs, and samples to make up a generation.</summary>
    private Step FirstGeneration()
    {
        IReadOnlyList<double[]>? samples = firstGenerationSize == 0 ? Checked(Sample()) : null;
        firstGenerationSize = samples?.Count ?? firstGenerationSize;
        List<Solution> best = BoundedArchive.BestOf(arrivals.Members, firstGenerationSize);
        arrivals.Clear();

        // Where enough are out already, whoever asks still wants a new one.
        int lacking = firstGenerationSize - best.Count;
        int wanted = Math.Max(lacking - Record.PendingCount, Math.Min(lacking, 1));
        double[][] initial = TakeInitialDesigns();
        IEnumerable<double[]> fill = (samples ?? UniformDesigns(wanted)).TakeLast(wanted - initial.Length);

        // Known results may come from a run with this seed, and so hold these very samples.
        if (Record.HasAdded)
            fill = fill.Select(design => Record.Holds(design) ? Problem.Space.Sample(Random) : design);
        return StepOf(best, [.. initial, .. fill]);
    }

    private double[][] TakeInitialDesigns()
    {
        if (initialDesigns.Count == 0)
            return [];
        double[][] unused = [.. Record.Unused(initialDesigns)];
        initialDesigns = [];
        return unused;
    }

    private double[][] UniformDesigns(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => Problem.Space.Sample(Random))];

    private IReadOnlyList<double[]> Checked(IReadOnlyList<double[]> designs) =>
        designs.Count > 0
            ? designs
            : throw new InvalidOperationException(
                $"{GetType().Name} gave no design to evaluate. Every step needs at least one."
            );

    private Step StepOf(IReadOnlyList<Solution> given, IReadOnlyList<double[]> designs)
    {
        var candidates = new Candidate?[Math.Min(designs.Count, Record.Room)];
        for (int i = 0; i < candidates.Length; i++)
        {
            candidates[i] = Record.Issue(designs[i], Random);
            if (candidates[i] is null)
                return new Step(Record, given, candidates[..i]);
        }
        return new Step(Record, given, candidates);
    }

    /// <summary>Ends a step without waiting for its designs that are out. Their results will be arrivals.</summary>
    private void CutShort(Step open)
    {
        if (hasPopulation && !TakesAnyResults)
        {
            open.FillFrom(arrivals);
            EndStep();
            return;
        }
        Record.Release(open.Unread);
        step = null;
        foreach (Solution solution in open.Results)
            Arrive(solution);
    }

    private void EndStep()
    {
        IReadOnlyList<Solution> results = step!.Results;
        if (hasPopulation || IsStateless)
            Select(results);
        else
            SelectFirstGeneration(results);
        step = null;
    }

    private void SelectFirstGeneration(IReadOnlyList<Solution> results)
    {
        Solution[] pool = [.. results, .. arrivals.Members];
        if (pool.Length < firstGenerationSize && Record.PendingCount > 0)
        {
            foreach (Solution solution in results)
                arrivals.Add(solution);
            return;
        }

        // Failures give no hint of where to look, so sampling goes on until something works.
        if (pool.Any(solution => !solution.IsFailed))
            Select(pool.Length > firstGenerationSize ? BoundedArchive.BestOf(pool, firstGenerationSize) : pool);
        arrivals.Clear();
    }

    private void SelectAmongArrivals()
    {
        if (arrivals.Members.Count == 0 || !hasPopulation || !TakesAnyResults)
            return;
        Select([.. arrivals.Members.OrderBy(solution => solution.Id)]);
        arrivals.Clear();
    }

    /// <summary>Makes the next population. A search that drives this one calls it too.</summary>
    internal void Select(IReadOnlyList<Solution> results)
    {
        if (results.Count == 0)
            return;
        if (penaltyFilter is not null && !IsStateless)
            results = penaltyFilter.Apply(results, Population);
        if (constraintHandler is not null)
            results = constraintHandler.Observe(results, Population);
        Population = Survive(results);
        hasPopulation = true;
    }
}
