using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Runner.Parts;

/// <summary>A plug-in's indicator, whose faults cost one score and not the tables of a whole experiment.</summary>
internal sealed class GuardedIndicator(Indicator inner) : Indicator
{
    public override bool HigherIsBetter { get; } = inner.HigherIsBetter;

    public override bool NeedsTrueFront { get; } = inner.NeedsTrueFront;

    public override string? Caveat { get; } = inner.Caveat;

    public override void Validate(int objectives, int points) => inner.Validate(objectives, points);

    public override Score Measure(PointSet front, IndicatorContext context, CancellationToken cancellationToken)
    {
        try
        {
            Score score = inner.Measure(front, context, cancellationToken);
            return score.Value is { } value && !double.IsFinite(value)
                ? Score.Undefined(Invariant($"it gave {value}"))
                : score;
        }
        catch (Exception error)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return Score.Undefined($"it threw {Plugin.Describe(error)}");
        }
    }
}
