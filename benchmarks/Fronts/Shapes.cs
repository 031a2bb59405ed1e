namespace MoeaKit.Benchmarks.Fronts;

/// <summary>
/// Seeded fronts of the shapes that the papers use. A "-max" front is maximised from the origin, so its signs are
/// flipped.
/// </summary>
internal static class Shapes
{
    public static Front Sample(Case problem, int seed)
    {
        (string shape, int count, int objectives) = problem;
        string name = shape[..shape.IndexOf('-', StringComparison.Ordinal)];
        Random random = new(seed);
        double[] values = new double[count * objectives];
        for (int filled = 0; filled < values.Length;)
        {
            double[] point = Point(name, objectives, random);
            if (name == "random" && IsComparableToAny(point, values.AsSpan(0, filled)))
                continue;

            point.CopyTo(values, filled);
            filled += objectives;
        }

        if (shape.EndsWith("-max", StringComparison.Ordinal))
            return new Front(Array.ConvertAll(values, x => -x), new double[objectives]);

        double[] reference = [.. Enumerable.Repeat(name == "random" ? 10.0 : 1.0, objectives)];
        if (name == "discontinuous")
            reference[^1] = 2 * objectives;
        return new Front(values, reference);
    }

    private static double[] Point(string name, int objectives, Random random) =>
        name switch
        {
            "spherical" => OnSphere(Draw(objectives - 1, () => random.NextDouble() * Math.PI / 2)),
            "degenerate" => OnSphere([random.NextDouble() * Math.PI / 2, .. Draw(objectives - 2, () => Math.PI / 4)]),
            "uniform" => Normalised(
                Draw(objectives, () =>
                    Math.Sqrt(2 * Exponential(random)) * Math.Cos(random.NextDouble() * Math.PI / 2)
                ),
                power: 2
            ),
            "linear" => Normalised(Draw(objectives, () => Exponential(random)), power: 1),
            "random" => Draw(objectives, () => 0.1 + (9.9 * random.NextDouble())),
            "cloud" => Draw(objectives, random.NextDouble),
            "discontinuous" => OnDtlz7(objectives, random),
            _ => throw new ArgumentException($"There is no shape '{name}'.", nameof(name)),
        };

    private static double[] Draw(int count, Func<double> next)
    {
        double[] values = new double[count];
        for (int i = 0; i < count; i++)
            values[i] = next();
        return values;
    }

    private static double Exponential(Random random) => -Math.Log(1 - random.NextDouble());

    private static double[] Normalised(double[] point, int power)
    {
        double norm = Math.Pow(point.Sum(x => Math.Pow(x, power)), 1.0 / power);
        return Array.ConvertAll(point, x => x / norm);
    }

    private static double[] OnSphere(double[] angles)
    {
        double[] point = new double[angles.Length + 1];
        point[0] = 1;
        for (int i = 0; i < angles.Length; i++)
        {
            point[^(i + 1)] = point[0] * Math.Sin(angles[i]);
            point[0] *= Math.Cos(angles[i]);
        }

        return point;
    }

    private static double[] OnDtlz7(int objectives, Random random)
    {
        const double GapStart = 0.2514118360;
        const double GapEnd = 0.6316265307;
        const double End = 0.8594008566;
        const double Gap = GapEnd - GapStart;
        double[] position = Array.ConvertAll(Draw(objectives - 1, () => random.NextDouble() * (End - Gap)), x =>
            x <= GapStart ? x : x + Gap
        );
        return [.. position, (2 * objectives) - position.Sum(x => x * (1 + Math.Sin(3 * Math.PI * x)))];
    }

    private static bool IsComparableToAny(double[] point, ReadOnlySpan<double> others)
    {
        for (int start = 0; start < others.Length; start += point.Length)
        {
            int better = 0;
            for (int j = 0; j < point.Length; j++)
                better += point[j] < others[start + j] ? 1 : 0;
            if (better == 0 || better == point.Length)
                return true;
        }

        return false;
    }
}
