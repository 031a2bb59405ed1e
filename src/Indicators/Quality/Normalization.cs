using System.Collections.Immutable;
using MoeaKit.Indicators.Dominance;

namespace MoeaKit.Indicators;

/// <summary>
/// Maps an ideal point to 0 and a nadir point to 1 in every objective, so that units cannot weigh on an indicator.
/// Scores compare only between sets that went through the same one. What comes out is minimised, whatever went in.
/// </summary>
public sealed class Normalization
{
    private readonly double[] ranges;

    /// <summary>
    /// Makes one from the best and the worst value of each objective. An objective in which they are equal is only
    /// shifted.
    /// </summary>
    /// <param name="ideal">The best values, in the objectives' own signs.</param>
    /// <param name="nadir">The worst values.</param>
    /// <param name="maximize">For each objective, whether larger is better; by default all are minimised.</param>
    /// <exception cref="ArgumentException">
    /// The lengths differ, a value is not finite, or the ideal is worse than the nadir.
    /// </exception>
    public Normalization(ReadOnlySpan<double> ideal, ReadOnlySpan<double> nadir, IReadOnlyList<bool>? maximize = null)
    {
        if (nadir.Length != ideal.Length)
            throw new ArgumentException(
                $"The nadir point has {nadir.Length} values, but the ideal point has {ideal.Length}. "
                    + "Give one for each objective.",
                nameof(nadir)
            );
        Directions.Check(maximize, ideal.Length);
        Ideal = [.. ideal];
        Nadir = [.. nadir];
        ranges = new double[ideal.Length];
        for (int j = 0; j < ranges.Length; j++)
        {
            double sign = maximize?[j] == true ? -1 : 1;
            double range = nadir[j] - ideal[j];
            if (!double.IsFinite(range) || sign * range < 0)
                throw new ArgumentException(
                    FormattableString.Invariant(
                        $"Objective {j} (counted from 0) has ideal {ideal[j]} and nadir {nadir[j]}. "
                    ) + "Both must be finite, and the ideal no worse.",
                    nameof(nadir)
                );
            ranges[j] = range == 0 ? sign : range;
        }
    }

    /// <summary>The point that becomes 0.</summary>
    public ImmutableArray<double> Ideal { get; }

    /// <summary>The point that becomes 1.</summary>
    public ImmutableArray<double> Nadir { get; }

    /// <summary>The one that puts all the points of all the sets between 0 and 1.</summary>
    /// <exception cref="ArgumentException">
    /// There is no point, the sets differ in their objectives, or a value is infinite.
    /// </exception>
    public static Normalization Over(IEnumerable<PointSet> sets, IReadOnlyList<bool>? maximize = null)
    {
        PointSet[] filled = [.. sets.Where(set => set.Count > 0)];
        if (filled.Length == 0 || filled.Any(set => set.Objectives != filled[0].Objectives))
            throw new ArgumentException(
                "Give at least one point, and sets that all have the same objectives.",
                nameof(sets)
            );
        Directions.Check(maximize, filled[0].Objectives);

        double[] ideal = filled[0][0].ToArray();
        double[] nadir = [.. ideal];
        foreach (PointSet set in filled)
        {
            for (int at = 0; at < set.Values.Length; at++)
            {
                int j = at % ideal.Length;
                (ideal[j], nadir[j]) = (Math.Min(ideal[j], set.Values[at]), Math.Max(nadir[j], set.Values[at]));
            }
        }
        for (int j = 0; j < ideal.Length; j++)
            if (maximize?[j] == true)
                (ideal[j], nadir[j]) = (nadir[j], ideal[j]);
        return new Normalization(ideal, nadir, maximize);
    }

    /// <summary>The set in the new units.</summary>
    /// <exception cref="ArgumentException">It has another number of objectives.</exception>
    public PointSet Apply(PointSet points)
    {
        if (points.Objectives != 0)
            CheckObjectives(points.Objectives);
        return new PointSet(Map(points.Values), ranges.Length);
    }

    /// <summary>One point, such as a reference point, in the new units.</summary>
    /// <exception cref="ArgumentException">It has another number of objectives.</exception>
    public double[] Apply(ReadOnlySpan<double> point)
    {
        CheckObjectives(point.Length);
        return Map(point);
    }

    private double[] Map(ReadOnlySpan<double> values)
    {
        double[] mapped = new double[values.Length];
        for (int at = 0; at < mapped.Length; at++)
            mapped[at] = (values[at] - Ideal[at % ranges.Length]) / ranges[at % ranges.Length] + 0.0;
        return mapped;
    }

    private void CheckObjectives(int objectives)
    {
        if (objectives != ranges.Length)
            throw new ArgumentException(
                $"The points have {objectives} objectives, but the normalisation has {ranges.Length}."
            );
    }
}
