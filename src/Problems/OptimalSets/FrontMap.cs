using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// A true front as a map from parameters in [0, 1] to points, with every objective turned so that it is minimised.
/// </summary>
internal sealed class FrontMap
{
    private readonly Map map;
    private readonly Signs signs;

    private FrontMap(Problem problem, int parameters, Map map)
    {
        Parameters = parameters;
        this.map = map;
        signs = Signs.Of(problem.Objectives);
    }

    private delegate void Map(ReadOnlySpan<double> parameters, Span<double> point);

    public int Parameters { get; }

    public int Objectives => signs.Maximized.Length;

    /// <summary>The problem's map, or null where its front is not known as a whole curve or surface.</summary>
    public static FrontMap? Of(Problem problem)
    {
        int objectives = problem.Objectives.Length;
        return problem.TrueFront switch
        {
            ParametricFront declared when declared.Objectives == objectives => new(
                problem,
                objectives - 1,
                declared.PointAt
            ),
            CurveFront { Caveat: null } curve => new(problem, 1, (u, point) => curve.PointAlong(u[0]).CopyTo(point)),
            SimplexFront simplex => new(
                problem,
                objectives - 1,
                Stretched(simplex, (u, point) => SimplexFront.PointAt(u, 1, point))
            ),
            SphereFront sphere => new(
                problem,
                objectives - 1,
                Stretched(sphere, (u, point) => DtlzSuite.OnSphere(u, 1, point))
            ),
            BentSimplexFront { IsConnected: true } bent => new(problem, objectives - 1, Bent(bent)),
            _ => null,
        };
    }

    public void PointAt(ReadOnlySpan<double> parameters, Span<double> point)
    {
        map(parameters, point);
        signs.TurnInPlace(point[..Objectives]);
    }

    /// <summary>Turns a point from the objectives' own signs to minimised ones, or back.</summary>
    public double[] Flipped(IEnumerable<double> point) => signs.Turn(point);

    /// <summary>The points, in the objectives' own signs, for parameters laid out point after point.</summary>
    public PointSet PointsAt(double[] parameters)
    {
        double[] values = new double[parameters.Length / Parameters * Objectives];
        for (int i = 0; i < values.Length / Objectives; i++)
            PointAt(parameters.AsSpan(i * Parameters, Parameters), values.AsSpan(i * Objectives, Objectives));
        signs.TurnInPlace(values);
        return PointSet.From(values, Objectives);
    }

    private static Map Stretched(OrthantFront front, Map unit)
    {
        double[] intercepts = [.. front.Extent().Select(range => range.Max)];
        return (parameters, point) =>
        {
            unit(parameters, point);
            for (int j = 0; j < intercepts.Length; j++)
                point[j] *= intercepts[j];
        };
    }

    private static Map Bent(BentSimplexFront front) =>
        (parameters, point) =>
        {
            SimplexFront.PointAt(parameters, 1, point);
            front.Bend(point);
        };
}
