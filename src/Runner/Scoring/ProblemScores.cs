using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Scoring;

/// <summary>
/// The finished runs of one problem, scored on one reference point, which is in the objectives' own signs.
/// </summary>
internal sealed record ProblemScores(
    ProblemEntry Problem,
    IReadOnlyList<double> Reference,
    BestPossible BestPossible,
    IReadOnlyList<ScoredRun> Runs,
    int CombinedFrontSize
)
{
    /// <summary>The penalty values that the scores leave out, and that the plots must leave out too.</summary>
    public Penalties Penalties { get; init; } = Penalties.None;

    /// <summary>Whether anything feasible was found, if only by another tool, which gives no designs.</summary>
    public bool HasPoints => CombinedFrontSize > 0 || Runs.Any(run => run.FrontSize > 0);

    public IReadOnlyList<Solution> WithoutPenalties(IEnumerable<Solution> solutions) =>
        [.. solutions.Where(solution => !Penalties.Marks(solution))];
}

/// <summary>A finished run, with a score for each of its problem's indicators by label.</summary>
internal sealed record ScoredRun(
    PlannedRun Run,
    RunRecord Record,
    int FrontSize,
    IReadOnlyDictionary<string, Score> Scores
);
