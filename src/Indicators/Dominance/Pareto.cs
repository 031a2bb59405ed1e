using MoeaKit.Indicators.Dominance;

namespace MoeaKit.Indicators;

/// <summary>
/// Pareto dominance: the best points of a set, and its division into fronts. Memory is linear in the points.
/// </summary>
public static class Pareto
{
    /// <summary>
    /// Whether <paramref name="a"/> is no worse than <paramref name="b"/> in every objective and better in one, all
    /// minimised.
    /// </summary>
    /// <exception cref="ArgumentException">The points differ in length.</exception>
    public static bool Dominates(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (a.Length != b.Length)
            throw LengthsDiffer(a.Length, b.Length, nameof(b));
        bool better = false;
        for (int j = 0; j < a.Length; j++)
        {
            if (!(a[j] <= b[j]))
                return false;
            better |= a[j] < b[j];
        }
        return better;
    }

    /// <summary>
    /// The positions, ascending, of the points that no other dominates. All copies of such a point are kept.
    /// </summary>
    /// <remarks>O(n log n) up to three objectives, and O(n log^(m-1) n) in m.</remarks>
    /// <param name="points">The set to filter.</param>
    /// <param name="maximize">For each objective, whether larger is better; by default all are minimised.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// <paramref name="maximize"/> does not have one entry for each objective.
    /// </exception>
    public static int[] NonDominated(
        PointSet points,
        IReadOnlyList<bool>? maximize = null,
        CancellationToken cancellationToken = default
    )
    {
        ReadOnlySpan<double> values = Minimized(points, maximize, cancellationToken);
        return points.Count == 0 ? [] : FirstFront.Of(values, points.Objectives, cancellationToken);
    }

    /// <summary>
    /// Each point's front: 0 where nothing dominates it, otherwise one more than its worst dominator's. Copies share a
    /// front.
    /// </summary>
    /// <remarks>O(n log n) in two objectives, times log k for k fronts in three; O(n log^(m-1) n) in m.</remarks>
    /// <inheritdoc cref="NonDominated"/>
    public static int[] Ranks(
        PointSet points,
        IReadOnlyList<bool>? maximize = null,
        CancellationToken cancellationToken = default
    )
    {
        ReadOnlySpan<double> values = Minimized(points, maximize, cancellationToken);
        if (points.Count == 0)
            return [];
        int[] ranks = GC.AllocateUninitializedArray<int>(points.Count);
        FrontSort.Rank(values, points.Objectives, firstFrontOnly: false, ranks, cancellationToken);
        return ranks;
    }

    private static ReadOnlySpan<double> Minimized(
        PointSet points,
        IReadOnlyList<bool>? maximize,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(points);
        ReadOnlySpan<double> values = Directions.Minimized(points, maximize);
        cancellationToken.ThrowIfCancellationRequested();
        return values;
    }

    private static ArgumentException LengthsDiffer(int first, int second, string parameter) =>
        new($"One point has {first} objectives and the other has {second}. Give both the same objectives.", parameter);
}
