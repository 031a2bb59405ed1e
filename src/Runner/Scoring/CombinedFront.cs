using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Scoring;

/// <summary>
/// The best of a problem's solutions, gathered from any thread in any order. In many objectives nearly every solution
/// is non-dominated, so a front is thinned past <see cref="MaxSize"/>, which bounds the memory and each step's time.
/// </summary>
internal sealed class CombinedFront(Experiment experiment, ProblemEntry problem, ResultsFolder folder)
{
    private readonly Lock gate = new();
    private List<Solution> held = [];
    private int nextPruning = 10_000;
    private bool isThinned;

    public int MaxSize { get; init; } = 100_000;

    /// <summary>Hears that the front is thinned.</summary>
    public Action<string>? Note { get; init; }

    public CancellationToken Cancellation { get; init; }

    public void Add(IEnumerable<Solution> solutions)
    {
        lock (gate)
        {
            foreach (Solution solution in solutions)
            {
                Cancellation.ThrowIfCancellationRequested();
                held.Add(solution);
                if (held.Count >= nextPruning)
                    Prune();
            }
        }
    }

    /// <summary>
    /// Adds the known results and every journalled evaluation, of unfinished runs too, writes the front and
    /// returns its size.
    /// </summary>
    public int Write()
    {
        if (problem.IsEstimated && problem.IsJournalled)
            Estimate();
        else
            ReadAll(Add);
        Prune();
        string[]? folders = FrontFolders.Of(held, experiment.RunsOf(problem), folder);
        FrontFile.Write(folder.CombinedFrontOf(problem), problem.Problem, held, folders);
        return held.Count;
    }

    private void ReadAll(Action<IEnumerable<Solution>> take)
    {
        take(problem.Known);
        if (!problem.IsJournalled)
            return;
        foreach (PlannedRun run in experiment.RunsOf(problem))
            folder.ReadJournal(run, take);
    }

    /// <summary>One model of every run's results takes the place of the runs' own fronts.</summary>
    private void Estimate()
    {
        List<Solution> measured = [];
        ReadAll(measured.AddRange);
        held = [.. Denoising.Estimate(problem.Problem, measured)];
    }

    private void Prune()
    {
        held = [.. Result.FrontOf(held)];
        if (held.Count > MaxSize)
            Thin();
        nextPruning = Math.Max(nextPruning, 2 * held.Count);
    }

    /// <summary>Keeps each objective's best, and the others at even steps through the front's order.</summary>
    private void Thin()
    {
        if (!isThinned)
        {
            Note?.Invoke(
                Invariant($"warning: {problem.Label} has over {MaxSize:N0} trade-offs, so ")
                    + $"{folder.CombinedFrontOf(problem)} gets a sample of them. The runs' own files are not thinned."
            );
        }
        isThinned = true;

        int objectives = problem.Problem.Objectives.Length;
        int steps = MaxSize - objectives;
        IEnumerable<int> all = Enumerable.Range(0, held.Count);
        IEnumerable<int> best = Enumerable.Range(0, objectives).Select(j => all.MinBy(i => held[i].Minimized[j]));
        IEnumerable<int> even = Enumerable.Range(0, steps).Select(step => (int)((long)step * held.Count / steps));
        held = [.. best.Union(even).Order().Select(i => held[i])];
    }
}
