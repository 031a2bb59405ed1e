using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Storing;

// What takes the place of a user's code when a results folder is read without it.

internal sealed class StandInProblem(DeclaredColumns columns, PluginAnswers answers, bool isCheap)
    : Problem(columns.Variables, columns.Objectives, columns.Constraints)
{
    public PluginAnswers Answers => answers;

    public override bool IsCheap => isCheap;

    public override TrueFront? TrueFront => answers.TrueFront;

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        throw new NotSupportedException("A results folder does not hold the model.");
}

internal sealed class StandInAlgorithm : Algorithm
{
    protected override Search CreateSearch(SearchContext context) =>
        throw new NotSupportedException("A results folder does not hold the algorithm.");
}

internal sealed class StandInIndicator(IndicatorTraits traits, PluginAnswers answers) : Indicator
{
    public override bool HigherIsBetter => traits.HigherIsBetter;

    public override bool NeedsTrueFront => traits.NeedsTrueFront;

    public override string? Caveat => traits.Caveat;

    public override Score Measure(PointSet front, IndicatorContext context, CancellationToken cancellationToken) =>
        answers.Scores.TryGetValue(PluginAnswers.KeyOf(traits, front, context), out Score score)
            ? score
            : Score.Undefined(
                "scoring it among these runs needs your code, so use 'moeakit run' with this folder as --out"
            );
}
