namespace MoeaKit.Problems;

/// <summary>
/// One start of T. Glasmachers, "Optimized Approximation Sets for Low-dimensional Benchmark Pareto Fronts": parameters
/// drawn by rejection sampling, then gradient steps whose rate grows after a gain and is halved after a loss. A step is
/// O(n log n).
/// </summary>
/// <param name="map">The front, in two or three objectives.</param>
/// <param name="reference">The reference point, minimised.</param>
/// <param name="count">The number of points.</param>
internal sealed class GradientAscent(FrontMap map, double[] reference, int count)
{
    private const double Growth = 1.05;
    private const double Backtrack = 0.5;
    private const double SafetyMargin = 2;
    private const double DifferenceStep = 1e-8;
    private const int Probes = 100;
    private const int MostDraws = 100_000;
    private const int StepsPerCheck = 200;

    private readonly int objectives = map.Objectives;
    private readonly int dimensions = map.Parameters;

    /// <summary>
    /// Climbs until the gains die away or <paramref name="mustStop"/> says so, and returns the parameters, point after
    /// point.
    /// </summary>
    public double[] Climb(Random random, Func<bool> mustStop)
    {
        double[] parameters = Start(random);
        double[] trial = new double[parameters.Length];
        double[] gradient = new double[parameters.Length];
        double[] values = new double[count * objectives];
        VolumeSlopes volume = objectives == 2 ? new PlaneSlopes(reference, count) : new SpaceSlopes(reference);
        double height = Measure(parameters);
        double checkedHeight = height;
        ChainRule(parameters, values, volume.Slopes(values), gradient);

        // The paper gives no first rate and no end. The first step moves no point by more than a tenth of the spacing.
        double rate = 0.1 / Math.Pow(count, 1.0 / dimensions) / gradient.Max(Math.Abs);
        double leastGain = volume.Tolerance * BoxAround(values);
        for (long step = 1; double.IsFinite(rate) && !mustStop(); step++)
        {
            for (int k = 0; k < trial.Length; k++)
                trial[k] = Math.Clamp(parameters[k] + (rate * gradient[k]), 0, 1);
            double reached = Measure(trial);
            rate *= reached > height ? Growth : Backtrack;
            if (reached > height)
            {
                (parameters, trial, height) = (trial, parameters, reached);
                ChainRule(parameters, values, volume.Slopes(values), gradient);
            }
            if (step % StepsPerCheck != 0)
                continue;
            if (!(height - checkedHeight > leastGain))
                break;
            checkedHeight = height;
        }
        return parameters;

        double Measure(double[] at)
        {
            for (int i = 0; i < count; i++)
                map.PointAt(at.AsSpan(i * dimensions, dimensions), values.AsSpan(i * objectives, objectives));
            return volume.Height(values);
        }
    }

    private double BoxAround(double[] values) =>
        Enumerable
            .Range(0, objectives)
            .Select(j => values.Where((_, k) => k % objectives == j).ToArray())
            .Aggregate(1.0, (box, column) => box * (column.Max() - column.Min()));

    private void ChainRule(double[] parameters, double[] values, double[] slopes, double[] gradient)
    {
        Span<double> tangent = stackalloc double[objectives];
        for (int i = 0; i < count; i++)
        {
            for (int d = 0; d < dimensions; d++)
            {
                Tangent(
                    parameters.AsSpan(i * dimensions, dimensions),
                    d,
                    values.AsSpan(i * objectives, objectives),
                    tangent
                );
                double sum = 0;
                for (int j = 0; j < objectives; j++)
                    sum += slopes[(i * objectives) + j] * tangent[j];
                gradient[(i * dimensions) + d] = sum;
            }
        }
    }

    private void Tangent(Span<double> parameters, int along, ReadOnlySpan<double> point, Span<double> tangent)
    {
        double own = parameters[along];
        parameters[along] += own + DifferenceStep > 1 ? -DifferenceStep : DifferenceStep;
        double perStep = 1 / (parameters[along] - own);
        map.PointAt(parameters, tangent);
        parameters[along] = own;
        for (int j = 0; j < tangent.Length; j++)
            tangent[j] = (tangent[j] - point[j]) * perStep;
    }

    private double[] Start(Random random)
    {
        double[] parameters = new double[count * dimensions];
        double bound = 0;
        for (int probe = 0; probe < Probes || (bound == 0 && probe < MostDraws); probe++)
            bound = Math.Max(bound, SafetyMargin * Draw(random, parameters.AsSpan(0, dimensions)));
        for (int i = 0; i < count; i++)
        {
            for (int draw = 0; draw < MostDraws; draw++)
            {
                if (Draw(random, parameters.AsSpan(i * dimensions, dimensions)) >= bound * (1 - random.NextDouble()))
                    break;
            }
        }
        return parameters;
    }

    /// <summary>
    /// Draws uniform parameters and returns their density. For the normal w, the paper's |w| / A is in proportion to
    /// the geometric mean of w's components. Outside the reference it is 0, as no gradient would move a point there.
    /// </summary>
    private double Draw(Random random, Span<double> parameters)
    {
        foreach (ref double parameter in parameters)
            parameter = random.NextDouble();
        Span<double> point = stackalloc double[objectives];
        Span<double> a = stackalloc double[objectives];
        Span<double> b = stackalloc double[objectives];
        map.PointAt(parameters, point);
        for (int j = 0; j < objectives; j++)
        {
            if (point[j] >= reference[j])
                return 0;
        }
        Tangent(parameters, 0, point, a);
        if (objectives == 2)
            return Math.Sqrt(Math.Abs(a[0] * a[1]));
        Tangent(parameters, 1, point, b);
        return Math.Cbrt(
            Math.Abs(
                ((a[1] * b[2]) - (a[2] * b[1])) * ((a[2] * b[0]) - (a[0] * b[2])) * ((a[0] * b[1]) - (a[1] * b[0]))
            )
        );
    }
}
