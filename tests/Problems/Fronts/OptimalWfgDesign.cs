using MathNet.Numerics.RootFinding;
using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

/// <summary>Optimal WFG designs, by running the paper's shapes and transitions backwards.</summary>
internal static class OptimalWfgDesign
{
    /// <summary>
    /// One position variable for each coordinate, but for WFG1, where only some variables can hold their best value
    /// exactly.
    /// </summary>
    public static Problem Create(string name, int objectives) =>
        name == "wfg1"
            ? new Wfg1(objectives, variables: 5, position: 4)
            : Benchmarks.With(
                name,
                new()
                {
                    ["objectives"] = objectives,
                    ["variables"] = objectives + 3,
                    ["position"] = objectives - 1,
                }
            );

    public static double[] For(Problem problem, double[] point) =>
        WithCoordinates(problem, Coordinates(problem, [.. point.Select((f, j) => f / (2 * (j + 1)))]));

    private static double[] WithCoordinates(Problem problem, double[] t)
    {
        int n = problem.Space.Length;
        int k = problem is Wfg1 ? 4 : t.Length;
        double[] y = [.. Enumerable.Range(0, n).Select(i => i < k ? Unshifted(problem, t[i * t.Length / k]) : 0.35)];
        for (
            int i =
                (
                    problem is Wfg9 ? n - 1
                    : problem is Wfg7 ? k
                    : 0
                ) - 1;
            i >= 0;
            i--
        )
            y[i] = Unbiased(y[i], y[(i + 1)..]);
        for (int i = k; problem is Wfg8 && i < n; i++)
            y[i] = Unbiased(y[i], y[..i]);
        return [.. y.Select((value, i) => value * (2 * (i + 1)))];
    }

    private static double[] Coordinates(Problem problem, double[] h)
    {
        double[] t = new double[h.Length - 1];
        double inner = h[0];
        for (int j = 1; j < h.Length; j++)
        {
            double scale =
                problem is Wfg1 or Wfg2 ? inner + h[j] + Math.Sqrt(2 * inner * h[j])
                : problem is Wfg3 ? inner + h[j]
                : double.Hypot(inner, h[j]);
            t[^j] = problem switch
            {
                Wfg1 or Wfg2 when j == t.Length => double.AsinPi(Math.Sqrt(inner / 2)) * 4,
                Wfg1 or Wfg2 => double.Atan2Pi(scale - h[j], scale - inner) * 2,
                Wfg3 => scale == 0 ? 0.5 : inner / scale,
                _ => double.Atan2Pi(inner, h[j]) * 2,
            };
            inner = scale;
        }
        return t;
    }

    private static double Unshifted(Problem problem, double t) =>
        problem switch
        {
            Wfg1 => Math.Pow(t, 50),
            Wfg4 => 0.35
                + (
                    0.65
                    * (
                        t <= 0 ? 0
                        : t >= 1 ? 1
                        : Bisection.FindRoot(
                            d => ((1 - double.CosPi(61 * d) + (10 * d * d)) / 12) - t,
                            0,
                            1,
                            1e-12,
                            200
                        )
                    )
                ),
            Wfg5 or Wfg9 => 0.35 + (0.001 * t),
            _ => t,
        };

    private static double Unbiased(double y, double[] others)
    {
        const double A = 0.98 / 49.98;
        double u = others.Average();
        return Math.Pow(y, 1 / (0.02 + (49.98 * (A - ((1 - (2 * u)) * Math.Abs(Math.Floor(0.5 - u) + A))))));
    }
}
