using MoeaKit.Core;

namespace MoeaKit.Runner.Experiments;

/// <summary>One run. Numbers count from 1.</summary>
internal sealed record PlannedRun(ProblemEntry Problem, Labelled<Algorithm> Algorithm, int Number, int Seed)
{
    /// <summary>The algorithm that does the run: the one named, or what that chooses.</summary>
    public Algorithm Chosen => Algorithm.Instance.ChoiceFor(Problem.Problem, Problem.Evaluations);

    public override string ToString() => Invariant($"{Algorithm.Label} on {Problem.Label}, run {Number}");
}
