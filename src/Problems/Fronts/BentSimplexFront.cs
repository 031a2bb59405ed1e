namespace MoeaKit.Problems;

/// <summary>A front that is a one-to-one image of the simplex of sum 1, and runs from 0 in each objective.</summary>
internal sealed class BentSimplexFront : BenchmarkFront
{
    private readonly double[] worst;

    private BentSimplexFront(double[] worst, Action<Span<double>> bend, bool isConnected)
        : base(worst.Length)
    {
        this.worst = worst;
        Bend = bend;
        IsConnected = isConnected;
    }

    /// <summary>Turns a point of the simplex into its point of the front, in place.</summary>
    public Action<Span<double>> Bend { get; }

    /// <summary>Whether <see cref="Bend"/> is continuous.</summary>
    public bool IsConnected { get; }

    /// <summary>
    /// The front whose greatest values are <paramref name="worst"/>. A connected one in two objectives is a
    /// <see cref="CurveFront"/>.
    /// </summary>
    public static BenchmarkFront Of(double[] worst, Action<Span<double>> bend, bool isConnected = true)
    {
        return worst.Length == 2 && isConnected
            ? new CurveFront(2, PointAt, [new(0, 1)])
            : new BentSimplexFront(worst, bend, isConnected);

        double[] PointAt(double t)
        {
            double[] point = [t, 1 - t];
            bend(point);
            return point;
        }
    }

    public override IReadOnlyList<(double Min, double Max)> Extent() => [.. worst.Select(value => (0.0, value))];

    protected override double[] Spread(int count)
    {
        double[] values = new SimplexFront(Benchmark.Diagonal(1, Objectives)).Sample(count).Values.ToArray();
        for (int start = 0; start < values.Length; start += Objectives)
            Bend(values.AsSpan(start, Objectives));
        return values;
    }
}
