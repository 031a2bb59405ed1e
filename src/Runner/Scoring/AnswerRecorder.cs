using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Scoring;

/// <summary>Gathers the <see cref="PluginAnswers"/> of one problem while it is scored.</summary>
internal sealed class AnswerRecorder(ProblemEntry entry, IReadOnlyList<(double Min, double Max)> extent)
{
    private readonly SampledFront? ownFront =
        entry.IsOwn && entry.Problem.TrueFront is { } declared and not SampledFront
            ? new(extent, declared.Caveat, declared)
            : null;

    /// <summary>
    /// The front to score against. One that the user's code declares remembers each sample that is drawn from it.
    /// </summary>
    public TrueFront? TrueFront => ownFront ?? entry.Problem.TrueFront;

    public void Write(ResultsFolder folder, ProblemScores scores, PointSet[] fronts, IndicatorContext context)
    {
        // The plots need a sample, whatever the indicators drew.
        ownFront?.Sample(TrueFront.DefaultSamples);
        var answers = new PluginAnswers { TrueFront = ownFront };
        foreach ((int points, BestKnownSet best) in scores.BestPossible.BestSets)
            answers.BestSets[PluginAnswers.KeyOf(points, scores.Reference)] = best.Volume;
        foreach (
            Labelled<Indicator> indicator in entry.Indicators.Where(indicator => indicator.Instance is GuardedIndicator)
        )
        {
            var traits = IndicatorTraits.Of(indicator);
            foreach ((ScoredRun run, PointSet front) in scores.Runs.Zip(fronts))
                answers.Scores[PluginAnswers.KeyOf(traits, front, context)] = run.Scores[indicator.Label];
        }
        answers.Write(folder, entry.Label);
    }
}
