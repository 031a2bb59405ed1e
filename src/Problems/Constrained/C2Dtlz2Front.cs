namespace MoeaKit.Problems;

/// <summary>
/// The feasible caps of the unit sphere. They are the whole front of C2-DTLZ2, since drawing a point in to the sphere
/// takes it no further from the centre of any ball.
/// </summary>
internal sealed class C2Dtlz2Front(int objectives) : BenchmarkFront(objectives)
{
    // In many objectives the caps are a tiny share of the sphere, and the sample is left short rather than made slow.
    private const int MostTriesPerPoint = 16;
    private const int MostValues = 20_000_000;

    public static BenchmarkFront For(int objectives)
    {
        if (objectives > 2)
            return new C2Dtlz2Front(objectives);
        double reach = 4 * double.AsinPi(Radius(2) / 2);
        return new CurveFront(
            2,
            t => [double.SinPi(t / 2), double.SinPi((1 - t) / 2)],
            [new(0, reach), new(0.5 - reach, 0.5 + reach), new(1 - reach, 1)]
        );
    }

    /// <summary>The squared distance to the nearest ball's centre, less its squared radius.</summary>
    public static double Excess(ReadOnlySpan<double> point)
    {
        double squares = 0;
        double sum = 0;
        double largest = 0;
        foreach (double value in point)
            (squares, sum, largest) = (squares + (value * value), sum + value, Math.Max(largest, value));
        return squares
            + 1
            - (2 * Math.Max(largest, sum / Math.Sqrt(point.Length)))
            - Benchmark.Square(Radius(point.Length));
    }

    public override IReadOnlyList<(double Min, double Max)> Extent() => [.. Enumerable.Repeat((0.0, 1.0), Objectives)];

    protected override double[] Spread(int count)
    {
        // From this size up a sample of the sphere holds its corners, which are feasible.
        int tries = Math.Max(count, Objectives);
        double share = (double)FeasibleAmong(tries).Length / tries;
        double enough = Math.Min(tries * Math.Min(1 / share, MostTriesPerPoint), MostValues / Objectives);
        return Thinned(FeasibleAmong(Math.Max(tries, (int)enough)), count);
    }

    // The paper starts at three objectives. Its 0.5 would leave all of a quarter circle feasible, so two take pymoo's
    // 0.2.
    private static double Radius(int objectives) =>
        objectives switch
        {
            2 => 0.2,
            3 => 0.4,
            _ => 0.5,
        };

    private double[][] FeasibleAmong(int tries) =>
        [
            .. new SphereFront(Benchmark.Diagonal(1, Objectives))
                .Sample(tries)
                .ToRows()
                .Where(point => Excess(point) <= 0),
        ];
}
