using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// Applies the parts of a stop rule that look at the front. It sees replayed steps too, so a resumed run stops where an
/// unbroken one would.
/// </summary>
internal sealed class ProgressJudge(Search search, StopRule rule, CancellationToken cancellationToken)
{
    // Above this, an exact volume each generation could cost more than the search.
    private const int MaxExactObjectives = 7;

    private long lastLook;
    private long lastGain = search.Evaluations;
    private PointSet bestFront = PointSet.From([]);
    private double leastViolation = double.PositiveInfinity;

    public Search Search => search;

    /// <summary>Why the run should end, as of the last look; null if it should not.</summary>
    public StopReason? Verdict { get; private set; }

    public void AfterStep()
    {
        if (
            (rule.Hypervolume is null && rule.Stagnation is null)
            || search.Evaluations - lastLook < search.GenerationSize
        )
            return;
        lastLook = search.Evaluations;
        Result result = search.GetResult();
        PointSet front = Solution.PointsOf(result.Front);
        if (rule.Stagnation is not null && (front.Count > 0 ? Improves(front) : GetsNearer(result)))
            lastGain = lastLook;

        Verdict =
            ReachesTarget(front) ? StopReason.Hypervolume
            : lastLook - lastGain >= rule.Stagnation ? StopReason.Stagnation
            : null;
    }

    private bool ReachesTarget(PointSet front)
    {
        if (rule.Hypervolume is not { } target)
            return false;
        double[] reference = Signs.Of(search.Problem.Objectives).Turn(rule.Reference ?? search.Problem.Reference!);
        return Hypervolume.Of(front, reference, null, cancellationToken) >= target;
    }

    private bool Improves(PointSet front)
    {
        bool improves = front.Objectives == 1 ? HasBetterValue(front) : HasMoreVolume(front);
        if (improves)
            bestFront = front;
        return improves;
    }

    /// <summary>One value has no range to scale by, so the gain is relative to the value itself.</summary>
    private bool HasBetterValue(PointSet front) =>
        bestFront.Count == 0 || bestFront[0][0] - front[0][0] > rule.Tolerance * Math.Abs(bestFront[0][0]);

    /// <summary>
    /// Compares with the best front so far on a scale that both share, since a fixed reference may have no point inside
    /// it yet.
    /// </summary>
    private bool HasMoreVolume(PointSet front)
    {
        // A penalty value would stretch the scale until no real gain showed.
        var penalties = Penalties.Among(front, bestFront);
        var scale = Normalization.Over([penalties.RealPoints(front), penalties.RealPoints(bestFront)]);
        double[] reference = [.. Enumerable.Repeat(1.1, front.Objectives)];
        var options = new HypervolumeOptions
        {
            Method = front.Objectives > MaxExactObjectives ? HypervolumeMethod.MonteCarlo : HypervolumeMethod.Auto,
            Samples = 100_000,
        };
        double Volume(PointSet points) =>
            Hypervolume.Of(scale.Apply(penalties.RealPoints(points)), reference, options, cancellationToken);

        return Volume(front) > Volume(bestFront) * (1 + rule.Tolerance);
    }

    private bool GetsNearer(Result result)
    {
        if (
            result.LeastViolating is not [var nearest, ..]
            || nearest.Violation * (1 + rule.Tolerance) >= leastViolation
        )
            return false;
        leastViolation = nearest.Violation;
        return true;
    }
}
