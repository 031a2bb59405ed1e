using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Subsets;

namespace MoeaKit.Indicators;

public static partial class Hypervolume
{
    /// <summary>
    /// The positions, ascending, of <paramref name="count"/> points that keep as much of the volume as can be found:
    /// the most possible in one and two objectives, and at least 1 - 1/e of that above. If there are fewer points, all
    /// are returned. Where fewer add any volume, the first of the others make up the number.
    /// </summary>
    /// <inheritdoc cref="Of" path="/exception"/>
    public static int[] SelectSubset(
        PointSet points,
        ReadOnlySpan<double> reference,
        int count,
        HypervolumeOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        options ??= HypervolumeOptions.Default;
        var inside = InsidePoints.Of(points, reference, options, cancellationToken);
        Validate(options.Method, reference.Length, Math.Min(count, inside.Count));
        if (count >= points.Count)
            return [.. Enumerable.Range(0, points.Count)];

        bool[] isChosen = new bool[points.Count];
        if (inside.Count > 0 && count > 0)
        {
            IEnumerable<int> chosen =
                reference.Length == 2
                    ? PlaneSubset.Best(inside.Job, count)
                    : GreedySubset.Choose(inside.Job, count, MethodChoice.For(options.Method, reference.Length));
            foreach (int index in chosen)
                isChosen[inside.PositionOf(index)] = true;
        }
        return [.. Enumerable.Range(0, points.Count).OrderByDescending(i => isChosen[i]).Take(count).Order()];
    }
}
