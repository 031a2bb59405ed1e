using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>Keeps each problem that is a program open until as many of its runs have ended as it has uses.</summary>
internal sealed class OpenProblems(IEnumerable<ProblemEntry> uses, ILogger log, CancellationToken cancellation)
    : IDisposable
{
    private readonly Dictionary<CommandProblem, (IDisposable Processes, int RunsLeft)> open = uses.Select(use =>
            use.Problem
        )
        .OfType<CommandProblem>()
        .CountBy(problem => problem)
        .ToDictionary(count => count.Key, count => (count.Key.Open(log, cancellation), count.Value));

    public void Ended(PlannedRun run)
    {
        if (run.Problem.Problem is not CommandProblem problem)
            return;
        (IDisposable Processes, int RunsLeft) state;
        lock (open)
            open[problem] = state = (open[problem].Processes, open[problem].RunsLeft - 1);
        if (state.RunsLeft == 0)
            state.Processes.Dispose();
    }

    public void Dispose()
    {
        foreach ((IDisposable processes, _) in open.Values)
            processes.Dispose();
    }
}
