using MathNet.Numerics.RootFinding;
using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

/// <summary>Designs with the least g, written from the papers' formulas and not from the fronts under test.</summary>
internal static class OptimalDesign
{
    public static double[] WithPositions(Problem problem, double[] positions) =>
        [
            .. positions,
            .. Enumerable.Repeat(
                problem
                    is Dtlz1
                        or Dtlz2
                        or Dtlz3
                        or Dtlz4
                        or Dtlz5
                        or InvertedDtlz1
                        or ConvexDtlz2
                        or C1Dtlz1
                        or C2Dtlz2
                    ? 0.5
                    : 0,
                problem.Space.Length - positions.Length
            ),
        ];

    /// <summary>The optimal design that gives <paramref name="point"/>, if any does.</summary>
    public static double[] For(Problem problem, double[] point) =>
        problem switch
        {
            Zdt5 => [.. Enumerable.Range(1, 80).Select(i => i < point[0] || i > 30 ? 1.0 : 0)],
            Bnh => point[0] <= 72
                ? [Math.Sqrt(point[0] / 8), Math.Sqrt(point[0] / 8)]
                : [Math.Sqrt((point[0] / 4) - 9), 3],
            Tnk => [.. point],
            Osy => OsyDesign(problem, point),
            C3Dtlz4 =>
            [
                .. Positions(problem, point),
                .. Enumerable.Repeat(0.5 + Math.Sqrt(Math.Max(Length(point) - 1, 0) / 5), 5),
            ],
            _ when problem.GetType().Name is ['W', 'f', 'g', ..] => OptimalWfgDesign.For(problem, point),
            _ when problem.GetType().Name is ['U', 'f', ..] => UfDesign(problem, Positions(problem, point)),
            _ => WithPositions(problem, Positions(problem, point)),
        };

    private static double Length(double[] point) => Math.Sqrt(point.Sum(value => value * value));

    private static double[] UfDesign(Problem problem, double[] positions) =>
        [
            .. positions,
            .. Enumerable
                .Range(positions.Length + 1, 30 - positions.Length)
                .Select(j =>
                {
                    double x1 = positions[0];
                    double turn = j * Math.PI / 30;
                    double phase = (6 * Math.PI * x1) + turn;
                    return problem switch
                    {
                        Uf2 => ((0.3 * x1 * x1 * Math.Cos((24 * Math.PI * x1) + (4 * turn))) + (0.6 * x1))
                            * (j % 2 == 1 ? Math.Cos(phase) : Math.Sin(phase)),
                        Uf3 => Math.Pow(x1, 0.5 + (1.5 * (j - 2) / 28)),
                        Uf8 or Uf9 or Uf10 => 2 * positions[1] * Math.Sin((2 * Math.PI * x1) + turn),
                        _ => Math.Sin(phase),
                    };
                }),
        ];

    /// <summary>Of the designs in Deb's five regions that have the point's f2, the one nearest to its f1.</summary>
    private static double[] OsyDesign(Problem problem, double[] point)
    {
        double f2 = point[1];
        double third = 0.2 + Root((0.9 * f2) - 2.16);
        double fifth = 1 - Root((f2 - 4) / 2);
        double[][] regions =
        [
            [5, 1, Root(f2 - 51), 0, 5, 0],
            [5, 1, Root(f2 - 27), 0, 1, 0],
            [third, (third - 2) / 3, 1, 0, 1, 0],
            [0, 2, Root(f2 - 5), 0, 1, 0],
            [fifth, 2 - fifth, 1, 0, 1, 0],
        ];
        return regions.MinBy(x => MathNet.Numerics.Distance.Euclidean(problem.ObjectivesAt(x), point));

        static double Root(double value) => Math.Sqrt(Math.Max(value, 0));
    }

    private static double[] Positions(Problem problem, double[] point) =>
        problem switch
        {
            Zdt6 => [Zdt6Position(point[0])],
            Uf7 => [Math.Pow(point[0], 5)],
            Uf9 => [point[0] == 0 ? 0 : point[0] / (point[0] + point[1]), 1 - point[2]],
            InvertedDtlz1 => Positions(new Dtlz1(), [.. point.Select(value => 0.5 - value)]),
            ConvexDtlz2 => FromLast(
                [.. point[..^1].Select(value => Math.Pow(value, 0.25)), Math.Sqrt(point[^1])],
                Angle
            ),
            Dtlz1 or C1Dtlz1 => FromLast(point, (rest, last) => last == 0 ? 1 : rest.Sum() / (rest.Sum() + last)),
            Dtlz2 or Dtlz3 or Dtlz5 or Dtlz6 or C2Dtlz2 or Uf8 or Uf10 => FromLast(point, Angle),
            Dtlz4 or C3Dtlz4 => FromLast(point, (rest, last) => Math.Pow(Angle(rest, last), 0.01)),
            _ => point[..^1],
        };

    private static double[] FromLast(double[] point, Func<double[], double, double> position) =>
        [.. Enumerable.Range(1, point.Length - 1).Select(i => position(point[..^i], point[^i]))];

    private static double Angle(double[] rest, double last) => Math.Atan2(last, Length(rest)) * 2 / Math.PI;

    private static double Zdt6Position(double f1)
    {
        const double Lowest = 0.0814577969;
        double Miss(double x) => 1 - (Math.Exp(-4 * x) * Math.Pow(Math.Sin(6 * Math.PI * x), 6)) - f1;
        return f1 >= 1 ? 0
            : Miss(Lowest) >= 0 ? Lowest
            : Brent.FindRoot(Miss, 0, Lowest, 1e-14, 500);
    }
}
