using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

/// <summary>A problem that is nothing but the front that it declares.</summary>
internal sealed class DeclaredSurface(Func<double, double, double[]> map, bool maximizeSecond = false)
    : Problem(
        [Variable.Real("u", 0, 1), Variable.Real("v", 0, 1)],
        [
            Objective.Minimize("a"),
            maximizeSecond ? Objective.Maximize("b") : Objective.Minimize("b"),
            Objective.Minimize("c"),
        ]
    )
{
    public override TrueFront TrueFront => new Front(this, map);

    /// <summary>DTLZ2's front by its angles, with a pole.</summary>
    public static double[] Sphere(double u, double v) =>
        [double.CosPi(u / 2) * double.CosPi(v / 2), double.CosPi(u / 2) * double.SinPi(v / 2), double.SinPi(u / 2)];

    /// <summary>The surface whose four non-dominated patches are DTLZ7's front.</summary>
    public static double[] Waves(double u, double v) =>
        [u, v, 6 - (u * (1 + double.SinPi(3 * u))) - (v * (1 + double.SinPi(3 * v)))];

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        map(x[0], x[1]).CopyTo(objectives);

    private sealed class Front(Problem problem, Func<double, double, double[]> map) : ParametricFront(problem)
    {
        protected override void Map(ReadOnlySpan<double> parameters, Span<double> point) =>
            map(parameters[0], parameters[1]).CopyTo(point);
    }
}
