using MoeaKit.Core;

namespace MoeaKit.Runner.Reading;

/// <summary>A checked experiment file, with every part made and every default filled in.</summary>
internal sealed record Experiment(
    string Name,
    int Seed,
    IReadOnlyList<ProblemEntry> Problems,
    PublishedFigures Published
)
{
    /// <summary>The plan: every run, in the order of the file.</summary>
    public IEnumerable<PlannedRun> Runs => Problems.SelectMany(RunsOf);

    public IEnumerable<PlannedRun> RunsOf(ProblemEntry problem) =>
        from algorithm in problem.Algorithms
        from number in Enumerable.Range(1, problem.Runs)
        select RunOf(problem, algorithm, number);

    public PlannedRun RunOf(ProblemEntry problem, Labelled<Algorithm> algorithm, int number) =>
        new(problem, algorithm, number, Seed + number - 1);
}
