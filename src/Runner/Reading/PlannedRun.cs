using MoeaKit.Core;

namespace MoeaKit.Runner.Reading;

/// <summary>One run. Numbers count from 1.</summary>
internal sealed record PlannedRun(ProblemEntry Problem, Labelled<Algorithm> Algorithm, int Number, int Seed)
{
    /// <summary>The algorithm that does the run: the one named, or what that chooses.</summary>
    public Algorithm Chosen => Algorithm.Instance.ChoiceFor(Problem.Problem, Problem.Evaluations);

    /// <summary>Whether another tool did the run, so that only the objectives of its front are known.</summary>
    public bool IsImported => Algorithm.Instance is ImportedFronts;

    public override string ToString() => Invariant($"{Algorithm.Label} on {Problem.Label}, run {Number}");
}
