using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators;

/// <summary>
/// The volume that a set of points dominates, up to a reference point. Objectives are minimised unless the options say
/// otherwise. A point that is not strictly better than the reference in every objective adds nothing.
/// </summary>
/// <remarks>
/// Every call is safe from many threads. The default method is right to 1e-12 of the volume, and to 1e-9 of each
/// contribution itself.
/// </remarks>
public static partial class Hypervolume
{
    /// <summary>The volume that the points dominate; 0 for an empty set.</summary>
    /// <exception cref="ArgumentException">
    /// The reference is not finite, the reference or the options do not fit the points, a point is infinitely good, or
    /// the answer is too large for a double.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static double Of(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= HypervolumeOptions.Default;
        var inside = InsidePoints.Of(points, reference, options, cancellationToken);
        Method method = MethodChoice.For(options.Method, reference.Length, points.Count);
        return inside.Count == 0 ? 0 : inside.InCallersUnits(method.Volume(inside.Job));
    }

    /// <summary>
    /// For each point in order, the volume that the set would lose without it. Duplicates and dominated points get
    /// exactly 0, and a dominated point lowers the contribution of the only point that dominates it, unless
    /// <see cref="HypervolumeOptions.IgnoreDominated"/> is set.
    /// </summary>
    /// <inheritdoc cref="Of" path="/exception"/>
    public static double[] Contributions(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= HypervolumeOptions.Default;
        InsidePoints inside = Contributors(points, reference, options, cancellationToken);
        Method method = MethodChoice.For(options.Method, reference.Length, points.Count);
        double[] contributions = new double[points.Count];
        if (inside.Count == 0)
            return contributions;

        method.Contributions(inside.Job, contributions.AsSpan(0, inside.Count));
        inside.Restore(contributions);
        return contributions;
    }

    /// <summary>
    /// The point with the least of the <see cref="Contributions"/>; among equals, the first. The set must not be empty.
    /// </summary>
    /// <inheritdoc cref="Of" path="/exception"/>
    public static Contributor LeastContributor(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= HypervolumeOptions.Default;
        InsidePoints inside = Contributors(points, reference, options, cancellationToken);
        Method method = MethodChoice.For(options.Method, reference.Length, points.Count);
        if (points.Count == 0)
            throw new ArgumentException(
                "An empty set has no least contributor. Give at least one point.",
                nameof(points)
            );

        int leftOut = inside.FirstLeftOut;
        if (leftOut == 0)
            return new Contributor(0, 0);

        // Every point before the first one left out keeps its position, and only such a point can win against that one.
        Contributor least = method.LeastContributor(inside.Job);
        return leftOut == points.Count || (least.Contribution <= 0 && least.Index < leftOut)
            ? least with
            {
                Contribution = inside.InCallersUnits(least.Contribution),
            }
            : new Contributor(leftOut, 0);
    }

    /// <summary>Checks, without computing anything, that a method can take a set of this size.</summary>
    /// <exception cref="ArgumentException">It cannot. The message names the methods that can.</exception>
    public static void Validate(HypervolumeMethod method, int objectives, int points)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(points);
        if (objectives is < 1 or > PointSet.MaxObjectives)
            throw new ArgumentException(
                $"There are {objectives} objectives, but hypervolume needs 1 to {PointSet.MaxObjectives}.",
                nameof(objectives)
            );
        MethodChoice.Check(method, objectives, points);
    }

    private static InsidePoints Contributors(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions options,
        CancellationToken cancellationToken
    )
    {
        var inside = InsidePoints.Of(points, reference, options, cancellationToken);
        return options.IgnoreDominated && inside.Count > 1 ? inside.WithoutDominated() : inside;
    }
}
