using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// A front that every ray into the positive orthant meets once. It is sampled by a lattice where the count allows one
/// with a point off the boundary, which then has over half of the count. Otherwise it gets its corners and an even
/// scatter.
/// </summary>
/// <param name="intercepts">Where the front meets each axis.</param>
internal abstract class OrthantFront(double[] intercepts) : BenchmarkFront(intercepts.Length)
{
    public sealed override IReadOnlyList<(double Min, double Max)> Extent() =>
        [.. intercepts.Select(intercept => (0.0, intercept))];

    protected sealed override double[] Spread(int count)
    {
        int divisions = SimplexLattice.DivisionsWithin(Objectives, count);
        double[] values = divisions >= Objectives ? LatticeRays(divisions) : ScatteredRays(count);
        for (int start = 0; start < values.Length; start += Objectives)
        {
            Span<double> ray = values.AsSpan(start, Objectives);
            double norm = Norm(ray);
            for (int j = 0; j < ray.Length; j++)
                ray[j] = ray[j] / norm * intercepts[j];
        }
        return values;
    }

    /// <summary>The norm that is 1 on the front, when every intercept is 1.</summary>
    protected abstract double Norm(ReadOnlySpan<double> ray);

    /// <summary>Bends a lattice coordinate so that the rays meet the front at even distances.</summary>
    protected abstract double FromLattice(double share);

    /// <summary>Maps a uniform coordinate so that the rays meet the front uniformly by area.</summary>
    protected abstract double FromUniform(double uniform);

    private double[] LatticeRays(int divisions)
    {
        double[] values = SimplexLattice.Of(Objectives, divisions).Values.ToArray();
        foreach (ref double value in values.AsSpan())
            value = FromLattice(value);
        return values;
    }

    private double[] ScatteredRays(int count)
    {
        double[] values = new double[count * Objectives];
        int corners = count >= Objectives ? Objectives : 0;
        for (int j = 0; j < corners; j++)
            values[(j * Objectives) + j] = 1;

        var sequence = new KroneckerSequence(Objectives);
        for (int i = corners; i < count; i++)
        {
            Span<double> ray = values.AsSpan(i * Objectives, Objectives);
            sequence.Next(ray);
            foreach (ref double value in ray)
                value = FromUniform(value);
        }
        return values;
    }
}
