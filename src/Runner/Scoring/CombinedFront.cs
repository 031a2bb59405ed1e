using MoeaKit.Core;
using MoeaKit.Runner.Experiments;
using MoeaKit.Runner.Results;

namespace MoeaKit.Runner.Scoring;

/// <summary>The best of a problem's solutions, gathered from any thread in any order. It holds little more than the front itself.</summary>
internal sealed class CombinedFront(Experiment experiment, ProblemEntry problem, ResultsFolder folder)
{
    private readonly Lock gate = new();
    private List<Solution> held = [];
    private int limit = 10_000;

    public void Add(IEnumerable<Solution> solutions)
    {
        lock (gate)
        {
            foreach (Solution solution in solutions)
            {
                held.Add(solution);
                if (held.Count < limit) continue;
                held = [.. Result.FrontOf(held)];
                limit = Math.Max(limit, 2 * held.Count);
            }
        }
    }

    /// <summary>
    /// Adds the known results and every journalled evaluation, of unfinished runs too, writes the front and
    /// returns its size.
    /// </summary>
    public int Write()
    {
        Add(problem.Known);
        if (problem.IsJournalled)
            foreach (PlannedRun run in experiment.RunsOf(problem)) folder.ReadJournal(run, Add);
        IReadOnlyList<Solution> front = Result.FrontOf(held);
        FrontFile.Write(folder.CombinedFrontOf(problem), problem.Problem, front);
        return front.Count;
    }
}
