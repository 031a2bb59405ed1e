using MoeaKit.Core;
using static System.FormattableString;

namespace MoeaKit.Problems;

/// <summary>
/// What the problems of Deb, Thiele, Laumanns and Zitzler, "Scalable Test Problems for Evolutionary Multi-Objective
/// Optimization", share. With M objectives, the first M - 1 variables place a design on the front, and the rest set its
/// distance g from it. The variants are from Deb and Jain, "An Evolutionary Many-Objective Optimization Algorithm Using
/// Reference-Point-Based Nondominated Sorting Approach": convex DTLZ2 from part I, the others from part II.
/// </summary>
internal static class DtlzSuite
{
    /// <summary>
    /// Checks both sizes, and gives the variables: by default enough to leave <paramref name="distanceVariables"/> for
    /// g.
    /// </summary>
    public static IEnumerable<Variable> Variables(int objectives, int? variables, int distanceVariables)
    {
        Benchmark.CheckedObjectives(objectives);
        int count = variables ?? (objectives - 1 + distanceVariables);
        return Benchmark.UnitVariables(
            Benchmark.InRange(
                nameof(variables),
                count,
                objectives,
                DesignSpace.MaxLength,
                Invariant($" with {objectives} objectives")
            )
        );
    }

    /// <summary>The g of DTLZ2, 4 and 5.</summary>
    public static double SquaredDistance(ReadOnlySpan<double> distances)
    {
        double g = 0;
        foreach (double value in distances)
            g += (value - 0.5) * (value - 0.5);
        return g;
    }

    /// <summary>The g of DTLZ1 and 3, which has eleven minima in each variable.</summary>
    public static double MultimodalDistance(ReadOnlySpan<double> distances)
    {
        double sum = 0;
        foreach (double value in distances)
            sum += ((value - 0.5) * (value - 0.5)) + (1 - Math.Cos(20 * Math.PI * (value - 0.5)));
        return 100 * sum;
    }

    /// <summary>Writes the point of a sphere that has the given angles, each a fraction of a right angle.</summary>
    public static void OnSphere(ReadOnlySpan<double> angles, double radius, Span<double> objectives)
    {
        for (int i = 0; i < angles.Length; i++)
        {
            (double sin, double cos) = Math.SinCos(angles[i] * (Math.PI / 2));
            objectives[angles.Length - i] = radius * sin;
            radius *= cos;
        }
        objectives[0] = radius;
    }

    /// <summary>Writes the objectives of DTLZ1, and returns their sum.</summary>
    public static double Flat(ReadOnlySpan<double> x, Span<double> objectives)
    {
        int positions = objectives.Length - 1;
        double sum = 0.5 * (1 + MultimodalDistance(x[positions..]));
        SimplexFront.PointAt(x[..positions], sum, objectives);
        return sum;
    }

    /// <summary>Writes the objectives of DTLZ2, and returns their distance from the origin.</summary>
    public static double Round(ReadOnlySpan<double> x, Span<double> objectives)
    {
        int positions = objectives.Length - 1;
        double radius = 1 + SquaredDistance(x[positions..]);
        OnSphere(x[..positions], radius, objectives);
        return radius;
    }

    /// <summary>Writes the objectives of DTLZ4, and returns their distance from the origin.</summary>
    public static double Crowded(ReadOnlySpan<double> x, Span<double> objectives)
    {
        Span<double> angles = stackalloc double[objectives.Length - 1];
        for (int i = 0; i < angles.Length; i++)
            angles[i] = Math.Pow(x[i], 100);
        double radius = 1 + SquaredDistance(x[angles.Length..]);
        OnSphere(angles, radius, objectives);
        return radius;
    }

    /// <summary>
    /// The objectives of DTLZ5 and 6, where every angle but the first closes in on 45 degrees as g falls to 0.
    /// </summary>
    public static void NearArc(ReadOnlySpan<double> positions, double g, Span<double> objectives)
    {
        Span<double> angles = stackalloc double[positions.Length];
        angles[0] = positions[0];
        for (int i = 1; i < angles.Length; i++)
            angles[i] = (0.5 + (g * positions[i])) / (1 + g);
        OnSphere(angles, 1 + g, objectives);
    }

    /// <summary>The quarter circle that <see cref="NearArc"/> gives where g is 0.</summary>
    public static CurveFront ArcFront(string name, int objectives)
    {
        double[] foot = new double[objectives];
        NearArc(new double[objectives - 1], g: 0, foot);
        string? caveat =
            objectives < 4
                ? null
                : $"From four objectives up, the front of {name} is more than its well-known curve. "
                    + "Only the curve is used here.";
        return new(
            objectives,
            t => [.. foot[..^1].Select(value => value * double.SinPi((1 - t) / 2)), double.SinPi(t / 2)],
            [new(0, 1)],
            caveat
        );
    }
}
