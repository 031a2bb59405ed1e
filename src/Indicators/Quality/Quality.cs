using MoeaKit.Indicators.Dominance;

namespace MoeaKit.Indicators;

/// <summary>
/// Indicators of how near to a front, how even and how wide a set is. Objectives are used as given;
/// <see cref="Normalization"/> scales them.
/// </summary>
public static class Quality
{
    private const int DefaultR2Weights = 1000;

    /// <summary>
    /// GD, lower is better: the mean Euclidean distance from each point to the nearest point of
    /// <paramref name="trueFront"/>.
    /// </summary>
    /// <remarks>
    /// The gaps in a sampled front set a floor under the result. Undefined where either set is empty or holds an
    /// infinity.
    /// </remarks>
    /// <param name="points">The set to score.</param>
    /// <param name="trueFront">A sample of the true front, in the same signs and units.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The sets differ in their number of objectives.</exception>
    public static Score GenerationalDistance(
        PointSet points,
        PointSet trueFront,
        CancellationToken cancellationToken = default
    ) =>
        Flaw(points, trueFront) is { } flaw
            ? Score.Undefined(flaw)
            : Score.Of(NearestDistances.Mean(points, trueFront, cancellationToken));

    /// <summary>
    /// IGD, lower is better: the mean Euclidean distance from each point of <paramref name="trueFront"/> to the nearest
    /// of <paramref name="points"/>.
    /// </summary>
    /// <inheritdoc cref="GenerationalDistance"/>
    public static Score InvertedGenerationalDistance(
        PointSet points,
        PointSet trueFront,
        CancellationToken cancellationToken = default
    ) =>
        Flaw(points, trueFront) is { } flaw
            ? Score.Undefined(flaw)
            : Score.Of(NearestDistances.Mean(trueFront, points, cancellationToken));

    /// <summary>
    /// IGD+, lower is better: IGD counting only the objectives in which a point is worse, so that a dominating set
    /// never scores worse.
    /// </summary>
    /// <remarks>Undefined where either set is empty or holds an infinity.</remarks>
    /// <param name="points">The set to score.</param>
    /// <param name="trueFront">A sample of the true front, in the same signs and units.</param>
    /// <param name="maximize">For each objective, whether larger is better; by default all are minimised.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The sets, or <paramref name="maximize"/>, differ in their number of objectives.
    /// </exception>
    public static Score InvertedGenerationalDistancePlus(
        PointSet points,
        PointSet trueFront,
        IReadOnlyList<bool>? maximize = null,
        CancellationToken cancellationToken = default
    ) =>
        Flaw(points, trueFront) is { } flaw
            ? Score.Undefined(flaw)
            : Score.Of(
                Shortfall.MeanDistance(
                    Directions.Minimized(points, maximize),
                    Directions.Minimized(trueFront, maximize),
                    points.Objectives,
                    cancellationToken
                )
            );

    /// <summary>
    /// Lower is better: the least amount by which every objective of the points must improve for them to cover the
    /// front. It may be negative.
    /// </summary>
    /// <inheritdoc cref="InvertedGenerationalDistancePlus"/>
    public static Score AdditiveEpsilon(
        PointSet points,
        PointSet trueFront,
        IReadOnlyList<bool>? maximize = null,
        CancellationToken cancellationToken = default
    ) =>
        Flaw(points, trueFront) is { } flaw
            ? Score.Undefined(flaw)
            : Score.Of(
                Shortfall.Epsilon(
                    Directions.Minimized(points, maximize),
                    Directions.Minimized(trueFront, maximize),
                    points.Objectives,
                    cancellationToken
                )
            );

    /// <summary>
    /// Schott's spacing, lower is better: the sample standard deviation of the city-block distances from each point to
    /// its nearest neighbour. Undefined without two distinct points, or with an infinity.
    /// </summary>
    public static Score Spacing(PointSet points, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(points);
        return (Flaw(points, "set") ?? LackOfExtent(points)) is { } flaw
            ? Score.Undefined(flaw)
            : Score.Of(NeighborGaps.Deviation(points, cancellationToken));
    }

    /// <summary>
    /// R2, lower is better: the mean over the weights of the best point's largest weighted shortfall from the ideal
    /// point.
    /// </summary>
    /// <remarks>Undefined where the set is empty or holds an infinity.</remarks>
    /// <param name="points">The set to score.</param>
    /// <param name="ideal">The best value of each objective, in the same signs and units.</param>
    /// <param name="weights">By default, the largest <see cref="SimplexLattice"/> of at most 1,000 points.</param>
    /// <param name="maximize">For each objective, whether larger is better; by default all are minimised.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// An argument has the wrong number of objectives, or is not finite, or a weight is negative.
    /// </exception>
    public static Score R2(
        PointSet points,
        ReadOnlySpan<double> ideal,
        PointSet? weights = null,
        IReadOnlyList<bool>? maximize = null,
        CancellationToken cancellationToken = default
    )
    {
        ReadOnlySpan<double> origin = MinimizedIdeal(points, ideal, maximize);
        weights ??= SimplexLattice.Of(ideal.Length, SimplexLattice.DivisionsWithin(ideal.Length, DefaultR2Weights));
        if (
            weights.Objectives != ideal.Length
            || Flaw(weights, "weights") is not null
            || weights.Values.ToArray().Min() < 0
        )
            throw new ArgumentException(
                $"The weights must be one or more rows of {ideal.Length} finite values, none negative.",
                nameof(weights)
            );
        return Flaw(points, "set") is { } flaw
            ? Score.Undefined(flaw)
            : Score.Of(
                Shortfall.MeanTchebycheff(Directions.Minimized(points, maximize), origin, weights, cancellationToken)
            );
    }

    /// <summary>
    /// UA, from 0 to 1 and higher is better. For each edge of the Euclidean minimum spanning tree, the shortest is
    /// divided by the longest among it and the edges that touch it; UA is the mean. An edge beside a repeated point
    /// scores 0.
    /// </summary>
    /// <remarks>
    /// A reconstruction, fitted to the tables of K. Li et al., "A Novel Algorithm for Non-dominated Hypervolume-based
    /// Multiobjective Optimization". Undefined without two distinct points, or with an infinity. O(n² m).
    /// </remarks>
    /// <param name="points">The set to score.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Score UniformityAssessment(PointSet points, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(points);
        if ((Flaw(points, "set") ?? LackOfExtent(points)) is { } flaw)
            return Score.Undefined(flaw);
        return Score.Of(Uniformity.Of(points, cancellationToken));
    }

    /// <summary>
    /// SA, higher is better. With the ideal point as origin, each objective is dropped in turn, and the volume of the
    /// union of the points' boxes is divided by that of their centroid's box; SA is the geometric mean of these ratios.
    /// </summary>
    /// <remarks>
    /// A reconstruction, like <see cref="UniformityAssessment"/>. Undefined in one objective, without two distinct
    /// points, with an infinity, or where the centroid is no worse than the ideal point in some objective.
    /// </remarks>
    /// <param name="points">The set to score.</param>
    /// <param name="ideal">The true front's best value in each objective, in the same signs and units.</param>
    /// <param name="maximize">For each objective, whether larger is better; by default all are minimised.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// <paramref name="ideal"/> is not finite, or it or <paramref name="maximize"/> has the wrong length.
    /// </exception>
    public static Score SpreadAssessment(
        PointSet points,
        ReadOnlySpan<double> ideal,
        IReadOnlyList<bool>? maximize = null,
        CancellationToken cancellationToken = default
    )
    {
        ReadOnlySpan<double> origin = MinimizedIdeal(points, ideal, maximize);
        ReadOnlySpan<double> values = Directions.Minimized(points, maximize);
        if ((Flaw(points, "set") ?? LackOfExtent(points)) is { } flaw)
            return Score.Undefined(flaw);
        if (points.Objectives == 1)
            return Score.Undefined("the set has one objective");
        return Spread.Of(values, origin, cancellationToken);
    }

    private static ReadOnlySpan<double> MinimizedIdeal(
        PointSet points,
        ReadOnlySpan<double> ideal,
        IReadOnlyList<bool>? maximize
    )
    {
        ArgumentNullException.ThrowIfNull(points);
        if (points.Objectives > 0 && ideal.Length != points.Objectives)
            throw new ArgumentException(
                $"The ideal point has {ideal.Length} values, "
                    + $"but the points have {points.Objectives} objectives. Give one for each.",
                nameof(ideal)
            );
        if (FirstNotFinite(ideal) is int at)
            throw new ArgumentException(
                $"Value {at} (counted from 0) of the ideal point is not finite. "
                    + "Give the true front's best value in each objective.",
                nameof(ideal)
            );
        return Directions.Minimized(PointSet.From(ideal, ideal.Length), maximize);
    }

    private static string? Flaw(PointSet points, PointSet trueFront)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(trueFront);
        if (points.Objectives != trueFront.Objectives && points.Objectives > 0 && trueFront.Objectives > 0)
            throw new ArgumentException(
                $"The front has {trueFront.Objectives} objectives, but the points have {points.Objectives}. "
                    + "Give both the same objectives.",
                nameof(trueFront)
            );
        return Flaw(points, "set") ?? Flaw(trueFront, "front");
    }

    private static string? Flaw(PointSet points, string name)
    {
        if (points.Count == 0)
            return $"the {name} is empty";
        return FirstNotFinite(points.Values) is null ? null : $"the {name} holds an infinite value";
    }

    private static string? LackOfExtent(PointSet points)
    {
        if (points.Count == 1)
            return "the set has one point";
        for (int i = 1; i < points.Count; i++)
            if (!points[i].SequenceEqual(points[0]))
                return null;
        return "the set has zero range: all its points are the same";
    }

    private static int? FirstNotFinite(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
            if (!double.IsFinite(values[i]))
                return i;
        return null;
    }
}
