using System.Runtime.CompilerServices;
using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// What a design is worth trying: the logarithm of its expected hypervolume improvement, times its chances of being
/// feasible and of not failing.
/// </summary>
internal sealed class Acquisition
{
    private const int MostFrontPoints = 1000;
    private const int NearestMisses = 5;

    private readonly HypervolumeImprovement improvement;
    private readonly Feasibility[] limits;

    /// <param name="surrogate">One that can guide.</param>
    /// <param name="estimates">Every design that worked or is out; at least one.</param>
    /// <param name="reference">The user's reference point in the objectives' own signs, or null.</param>
    /// <param name="turn">How many designs came before.</param>
    /// <param name="random">The design's own generator.</param>
    public Acquisition(
        Surrogate surrogate,
        List<Estimate> estimates,
        IReadOnlyList<double>? reference,
        int turn,
        Random random
    )
    {
        double[][] PointsOf(IEnumerable<Estimate> some) => [.. some.Select(one => one.Values[..surrogate.Objectives])];
        Estimate[] feasible = [.. estimates.Where(estimate => estimate.Violation == 0)];
        int[] best = Pareto.NonDominated(PointSet.From(PointsOf(feasible))).EvenlySpaced(MostFrontPoints);
        Estimate[] front = [.. best.Select(i => feasible[i])];
        IEnumerable<Estimate> misses = estimates.OrderBy(estimate => estimate.Violation).Take(NearestMisses);
        Leaders = [.. (front.Length > 0 ? front : misses).Select(estimate => estimate.Point)];

        var region = new RegionOfInterest(surrogate, PointsOf(front), PointsOf(estimates), reference, turn);
        ExpectedGain GainOf(double corner, int j) =>
            new(surrogate.Model(j)!, region.Front.Select(point => point[j]), corner, region.Floor(j));
        improvement = new HypervolumeImprovement([.. region.Reference.Select(GainOf)], region.Front, random);
        limits = [.. LimitsOf(surrogate)];
    }

    /// <summary>The designs of the front or, while nothing is feasible, of the nearest misses.</summary>
    public double[][] Leaders { get; }

    public bool HasLimits => limits.Length > 0;

    /// <summary>The worth of a point.</summary>
    /// <param name="point">The design.</param>
    /// <param name="blur">How much to soften the limits: see <see cref="Feasibility.LogAt"/>.</param>
    /// <param name="gradient">What to add the gradient to, or null.</param>
    /// <param name="rival">A worth below this need not be exact.</param>
    [MethodImpl(Lanes.Hot)]
    public double At(double[] point, double blur, double[]? gradient = null, double rival = double.NegativeInfinity)
    {
        double value = improvement.LogAt(point, gradient);
        for (int k = 0; k < limits.Length && value > rival; k++)
            value += limits[k].LogAt(point, blur, gradient);
        return value;
    }

    /// <summary>The worth to choose among a few finalists by.</summary>
    public double ExactlyAt(double[] point) =>
        improvement.ExactLogAt(point) + limits.Sum(limit => limit.LogAt(point, blur: 0, gradient: null));

    private static IEnumerable<Feasibility> LimitsOf(Surrogate surrogate)
    {
        foreach ((int k, Quantity quantity) in surrogate.Quantities.Index())
        {
            if (quantity.IsLimited && surrogate.Model(k) is { } model)
                yield return new(model, quantity.Limits);
        }

        // An infeasible result still teaches every model, and a failure does not, so its chance counts twice.
        if (surrogate.Failures is { } failures)
            yield return new(failures, Limits.None with { Max = 0 }, weight: 2);
    }
}
