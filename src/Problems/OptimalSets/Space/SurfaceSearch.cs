using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// Searches a front in three objectives for the set of a given size with the most hypervolume. It adds exact edges,
/// quasi-Newton steps and basin hopping to the gradient ascent of T. Glasmachers, "Optimized Approximation Sets for
/// Low-dimensional Benchmark Pareto Fronts". The result is the best set met, with no proof that none is better.
/// </summary>
internal static class SurfaceSearch
{
    /// <summary>
    /// Finds <paramref name="points"/> points, in order of the first objective. They and the reference are in the
    /// problem's own signs. If no part of the front is inside the reference, any points are as good as any others, and
    /// an even spread is given.
    /// </summary>
    public static PointSet Find(
        Problem problem,
        int points,
        double[] reference,
        OptimalSetOptions options,
        CancellationToken cancellationToken
    )
    {
        FrontMap map = FrontMap.Of(problem)
            ?? throw new ArgumentException("The problem's front is not known as a surface.", nameof(problem));
        var random = new Random(options.Seed);
        var region = new Region(SurfaceOf(problem, map), Triple.Of(map.Flipped(reference)), random);
        Arrangement best = new Race(region, points, options, random, cancellationToken).Run();
        return PointSet.From(
            best.Points.Select(point => map.Flipped([point.X, point.Y, point.Z]))
                .OrderBy(row => (row[0], row[1], row[2]))
        );
    }

    private static Surface SurfaceOf(Problem problem, FrontMap map)
    {
        if (problem.TrueFront is (SimplexFront or SphereFront) and var front)
            return new OrthantSurface(
                Triple.Of(map.Flipped(front.Extent().Select(range => range.Max))),
                round: front is SphereFront
            );
        return new MappedSurface(
            (u, v) =>
            {
                Span<double> point = stackalloc double[3];
                map.PointAt([u, v], point);
                return Triple.Of(point);
            }
        );
    }
}
