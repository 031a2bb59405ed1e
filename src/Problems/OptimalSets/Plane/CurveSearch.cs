using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// The best n points of a curve. A dynamic programme picks the best n of K sampled points in O(nK), which settles how
/// many each piece gets, and <see cref="CurvePolish"/> moves them off the sample. Where nK is too much, the start is
/// the limiting density of A. Auger et al., "Theory of the Hypervolume Indicator: Optimal mu-Distributions and the
/// Choice of the Reference Point".
/// </summary>
internal static class CurveSearch
{
    private const double UsualChords = 50_000;
    private const double FewestChords = 2000;
    private const double MostChords = 4_000_000;

    // Points times candidates, and about how long the dynamic programme takes over that many.
    private const double UsualWork = 5e7;
    private const double UsualSeconds = 2;
    private const int FewestCandidatesPerPoint = 8;

    // From this many ranges away a reference picks the same points, and a farther one would drown their differences.
    private const double FarthestReference = 1e4;

    /// <summary>The parameters of up to <paramref name="count"/> points.</summary>
    public static double[] Find(
        PlaneCurve curve,
        int count,
        OptimalSetOptions options,
        CancellationToken cancellationToken
    )
    {
        double effort = Math.Min(options.Effort, (options.Seconds ?? double.PositiveInfinity) / UsualSeconds);
        int chords = (int)Math.Min(Math.Max(Math.Max(UsualChords * effort, FewestChords), 2.0 * count), MostChords);
        var sample = new CurveSample(curve, chords, cancellationToken);
        CurvePoint[] steps = sample.Staircase();

        // Dominated parts may have taken most of the sample. A front of single points gains nothing from a finer one.
        for (int before = 0; steps.Length < 2 * count && steps.Length > before && chords * 4 <= MostChords;)
        {
            before = steps.Length;
            chords = chords * 4;
            sample = new CurveSample(curve, chords, cancellationToken);
            steps = sample.Staircase();
        }

        CurvePoint[] chosen = steps;
        if (steps.Length > count)
        {
            int candidates = (int)Math.Min(Math.Max(UsualWork * effort / count, FewestChords), int.MaxValue);
            chosen =
                candidates / FewestCandidatesPerPoint < count
                    ? ByDensity(steps, count)
                    : BestSubset(curve, ByDensity(steps, candidates), count, options.Progress, cancellationToken);
        }
        new CurvePolish(curve, chosen, Array.ConvertAll(chosen, point => sample.PieceAround(point.T))).Run(
            cancellationToken
        );
        return Array.ConvertAll(chosen, point => point.T);
    }

    private static CurvePoint[] BestSubset(
        PlaneCurve curve,
        CurvePoint[] steps,
        int count,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        CurvePoint first = steps[0];
        CurvePoint last = steps[^1];
        double[] reference =
            count == 1
                ? [curve.Right, curve.Top]
                :
                [
                    Math.Min(curve.Right, last.X + (FarthestReference * (last.X - first.X))),
                    Math.Min(curve.Top, first.Y + (FarthestReference * (first.Y - last.Y))),
                ];
        PointSet points = PointSet.From(Array.ConvertAll(steps, step => new[] { step.X, step.Y }));
        return Array.ConvertAll(
            Hypervolume.SelectSubset(
                points,
                reference,
                count,
                new HypervolumeOptions { Progress = progress },
                cancellationToken
            ),
            i => steps[i]
        );
    }

    /// <summary>
    /// Steps at equal distances in the measure sqrt(dx dy), both ends among them. A gap in the front counts for
    /// nothing.
    /// </summary>
    private static CurvePoint[] ByDensity(CurvePoint[] steps, int count)
    {
        if (steps.Length <= count)
            return steps;
        double[] measure = new double[steps.Length];
        for (int i = 1; i < steps.Length; i++)
            measure[i] =
                measure[i - 1] + (Math.Sqrt(steps[i].X - steps[i - 1].X) * Math.Sqrt(steps[i - 1].Y - steps[i].Y));

        var chosen = new CurvePoint[count];
        for (int k = 0, i = 0; k < count; k++)
        {
            double target = measure[^1] * (k / (count - 1.0));
            while (i < steps.Length - (count - k) && measure[i] < target)
                i++;
            chosen[k] = steps[i++];
        }
        return chosen;
    }
}
