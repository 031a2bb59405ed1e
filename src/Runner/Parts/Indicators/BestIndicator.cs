using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Runner.Parts;

/// <summary>The best value of a lone objective, in its own sign and units.</summary>
internal sealed class BestIndicator : Indicator
{
    private Signs signs = new([false]);

    public override bool HigherIsBetter => signs.Maximized[0];

    internal override bool GivesObjectiveValue => true;

    public override void Validate(int objectives, int points)
    {
        if (objectives == 1)
            return;
        throw new ArgumentException(Invariant($"It needs one objective, and there are {objectives}. Use hv."));
    }

    public override Score Measure(PointSet front, IndicatorContext context, CancellationToken cancellationToken)
    {
        Validate(context.Ideal.Length, front.Count);
        double best = front.Values.ToArray().DefaultIfEmpty(double.PositiveInfinity).Min();
        return double.IsFinite(best) ? Score.Of(signs.Turn(best, 0)) : Score.Undefined("nothing feasible was found");
    }

    internal override Indicator For(Signs objectives) => new BestIndicator { signs = objectives };
}
