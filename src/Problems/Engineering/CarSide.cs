namespace MoeaKit.Problems;

/// <summary>
/// The car side impact problem of Jain and Deb, "An Evolutionary Many-Objective Optimization Algorithm Using
/// Reference-Point Based Nondominated Sorting Approach, Part II": seven thicknesses set the weight, the pubic force on
/// a passenger, and the mean velocity of the B-pillar and the front door. Each of the ten safety constraints is a share
/// of its limit. The coefficients are those of pymoo's version.
/// </summary>
public sealed class CarSide()
    : BenchmarkProblem(
        Benchmark.Variables((0.5, 1.5), (0.45, 1.35), (0.5, 1.5), (0.5, 1.5), (0.875, 2.625), (0.4, 1.2), (0.4, 1.2)),
        Benchmark.Objectives(3),
        Benchmark.Constraints(10)
    )
{
    private static ReadOnlySpan<double> Limits => [1, 0.32, 0.32, 0.32, 32, 32, 32, 4, 9.9, 15.7];

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double x1 = x[0];
        double x2 = x[1];
        double x3 = x[2];
        double x4 = x[3];
        double x5 = x[4];
        double x6 = x[5];
        double x7 = x[6];
        double pubicForce = 4.72 - (0.5 * x4) - (0.19 * x2 * x3);
        double pillarVelocity = 10.58 - (0.674 * x1 * x2) - (0.67275 * x2);
        double doorVelocity = 16.45 - (0.489 * x3 * x7) - (0.843 * x5 * x6);
        objectives[0] =
            1.98 + (4.9 * x1) + (6.67 * x2) + (6.98 * x3) + (4.01 * x4) + (1.78 * x5) + (0.00001 * x6) + (2.73 * x7);
        objectives[1] = pubicForce;
        objectives[2] = (pillarVelocity + doorVelocity) / 2;

        // The load on the abdomen, then the viscous criteria of the upper, middle and lower chest, then the deflections
        // of those ribs.
        ReadOnlySpan<double> responses =
        [
            1.16 - (0.3717 * x2 * x4) - (0.0092928 * x3),
            0.261 - (0.0159 * x1 * x2) - (0.06486 * x1) - (0.019 * x2 * x7) + (0.0144 * x3 * x5) + (0.0154464 * x6),
            0.214
                + (0.00817 * x5)
                - (0.0587118 * x1)
                + (0.03099 * x2 * x6)
                - (0.018 * x2 * x7)
                + (0.030408 * x3)
                - (0.00364 * x5 * x6)
                - (0.018 * x2 * x2),
            0.74 - (0.61 * x2) - (0.031296 * x3) - (0.031872 * x7) + (0.227 * x2 * x2),
            28.98 + (3.818 * x3) - (4.2 * x1 * x2) + (1.27296 * x6) - (2.68065 * x7),
            35.31728 + (2.95 * x3) - (5.057 * x1 * x2) - (3.795 * x2) - (3.4431 * x7),
            46.36 - (9.9 * x2) - (4.4505 * x1),
            pubicForce,
            pillarVelocity,
            doorVelocity,
        ];
        for (int j = 0; j < responses.Length; j++)
            constraints[j] = (responses[j] / Limits[j]) - 1;
    }
}
