using static MoeaKit.Problems.Benchmark;

namespace MoeaKit.Problems;

/// <summary>
/// The welded beam of Deb and Sundar, "Reference Point Based Multi-Objective Optimization Using Evolutionary
/// Algorithms": cost against deflection. The variables are the weld's thickness and length and the beam's height and
/// width, in inches. The constraints, each as a share of its limit or range, are shear stress, bending stress, a weld
/// no thicker than the beam, and buckling.
/// </summary>
public sealed class WeldedBeam()
    : BenchmarkProblem(
        Benchmark.Variables((0.125, 5), (0.1, 10), (0.1, 10), (0.125, 5)),
        Benchmark.Objectives(2),
        Benchmark.Constraints(4)
    )
{
    private const double Load = 6000;
    private const double Overhang = 14;

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double weld = x[0];
        double length = x[1];
        double height = x[2];
        double width = x[3];
        objectives[0] = (1.10471 * Square(weld) * length) + (0.04811 * height * width * (Overhang + length));
        objectives[1] = 2.1952 / (width * height * Square(height));

        double bending = 6 * Load * Overhang / (width * Square(height));
        double bucklingLoad = 64746.022 * (1 - (0.0282346 * height)) * height * width * Square(width);
        constraints[0] = (Shear(weld, length, height) / 13_600) - 1;
        constraints[1] = (bending / 30_000) - 1;
        constraints[2] = (weld - width) / (5 - 0.125);
        constraints[3] = 1 - (bucklingLoad / Load);
    }

    private static double Shear(double weld, double length, double height)
    {
        double throatArea = Math.Sqrt(2) * weld * length;
        double arm = double.Hypot(length, weld + height) / 2;
        double polarMoment = throatArea * ((Square(length) / 12) + (Square(weld + height) / 4));
        double direct = Load / throatArea;
        double torsional = Load * (Overhang + (length / 2)) * arm / polarMoment;
        return Math.Sqrt(Square(direct) + Square(torsional) + (direct * torsional * length / arm));
    }
}
