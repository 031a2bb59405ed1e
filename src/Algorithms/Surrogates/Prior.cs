using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// What is expected of the hyperparameters before any fit, for one shape of warp: a normal distribution for each, cut
/// off at bounds. Reaches grow with the root of the dimension, as in Hvarfner et al., "Vanilla Bayesian Optimization
/// Performs Great in High Dimensions".
/// </summary>
internal sealed class Prior
{
    // A warp with so large a unit is straight.
    private const double StraightLogUnit = 8;

    // The powers vary about their own mean, so that a power law pays once and not for each variable. That mean is
    // drawn towards the usual power with the weight of so many variables.
    private const double UsualPower = 0.6;
    private const double UsualPowerWeight = 0.4;
    private const double PowerWidth = 0.35;

    private readonly Dimension[] dimensions;
    private readonly int[] positive;
    private readonly Warp shape;
    private readonly Hyperparameters centre;

    /// <param name="dimensions">Those of the points.</param>
    /// <param name="ascending">The results.</param>
    /// <param name="tail">That of the <see cref="Warp"/>.</param>
    /// <param name="options">How to fit.</param>
    public Prior(Dimension[] dimensions, double[] ascending, int tail, FitOptions options)
    {
        this.dimensions = dimensions;
        positive = [.. Enumerable.Range(0, dimensions.Length).Where(j => dimensions[j].Growth > 0)];
        double origin = ascending[(ascending.Length - 1) * (1 - tail) / 2];
        double[] distances = [.. ascending.Select(value => Math.Abs(value - origin)).Where(d => d > 0)];
        Array.Sort(distances);
        double spread = distances is [.., var most] ? Math.Max(distances[distances.Length / 2], 1e-30 * most) : 1;
        shape = new Warp(tail, origin, spread);

        // The likelihood grows without end as the unit shrinks around the origin, and faster if results tie there.
        double logNearest = distances is [var least, ..] ? Math.Log(Math.Max(least / spread, 1e-30)) : 0;
        double leastLogUnit = distances.Length < ascending.Length - 1 ? logNearest : logNearest - 4;
        if (!options.IsWarped)
            leastLogUnit = StraightLogUnit;

        // Where the results all have one sign, the likeliest warp is their plain logarithm.
        double logUnit = tail * origin > 0 ? Math.Clamp(Math.Log(tail * origin / spread), -30, 2) : 1;
        double logReach = Math.Log(0.7 * Math.Sqrt(dimensions.Length));
        centre = Filled(odds: 0, options.IsNoisy ? -4 : -13, Math.Max(logUnit, leastLogUnit), logReach, power: 1);

        // A handful of results can be made to look skewed by chance, so the warp is held nearer to the plain one.
        double unitWidth = Math.Clamp(ascending.Length / 10.0, 0.7, 2.5);
        Widths = Filled(odds: 2, logNoise: options.IsNoisy ? 2.5 : 4, unitWidth, logReach: 1.2, PowerWidth);
        Lower = Filled(odds: -8, logNoise: -23, leastLogUnit, logReach: -3, power: -1.5);
        Upper = Filled(odds: 5, logNoise: 3, StraightLogUnit, logReach: 10, power: 2.5);
    }

    public Hyperparameters Widths { get; }

    public Hyperparameters Lower { get; }

    public Hyperparameters Upper { get; }

    public Warp WarpAt(Hyperparameters settings) => shape with { Unit = shape.Unit * Math.Exp(settings.LogWarpUnit) };

    /// <summary>Places to start a fit from, which differ only in their warp.</summary>
    public IEnumerable<Hyperparameters> Guesses(double power)
    {
        foreach (double logUnit in new[] { centre.LogWarpUnit, -2, 0, 3 })
        {
            var guess = new Hyperparameters([.. centre.Values]);
            guess.LogWarpUnit = Math.Max(logUnit, Lower.LogWarpUnit);
            foreach (int j in positive)
                guess.Power(j) = power;
            yield return guess;
        }
    }

    /// <summary>The negative logarithm of the density, but for a constant. Its gradient is added, if asked.</summary>
    [MethodImpl(Lanes.Hot)]
    public double Cost(Hyperparameters settings, double[]? gradient = null)
    {
        double powers = UsualPowerWeight * UsualPower;
        foreach (int j in positive)
            powers += settings.Power(j);
        double meanPower = powers / (positive.Length + UsualPowerWeight);
        foreach (int j in positive)
            centre.Power(j) = meanPower;

        double cost = 0.5 * UsualPowerWeight * Math.Pow((meanPower - UsualPower) / PowerWidth, 2);
        for (int i = 0; i < settings.Values.Length; i++)
        {
            double deviations = (settings.Values[i] - centre.Values[i]) / Widths.Values[i];
            cost += 0.5 * deviations * deviations;
            gradient?[i] += deviations / Widths.Values[i];
        }
        return cost;
    }

    private Hyperparameters Filled(double odds, double logNoise, double logUnit, double logReach, double power)
    {
        var settings = Hyperparameters.Zeros(dimensions.Length);
        settings.InteractionOdds = odds;
        settings.LogNoise = logNoise;
        settings.LogWarpUnit = logUnit;
        for (int j = 0; j < dimensions.Length; j++)
        {
            settings.LogReach(j) = logReach;
            settings.Power(j) = dimensions[j].Growth > 0 ? power : 1;
        }
        return settings;
    }
}
