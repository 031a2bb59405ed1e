using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// How far one objective is expected to fall below each of some levels: E[max(0, level - Y)]. The warp is taken to be
/// straight between neighbouring levels, which gives a closed form for any warp. Levels are added so that it nearly is.
/// </summary>
internal sealed class ExpectedGain
{
    private const int AddedLevels = 12;

    private readonly GaussianProcess process;
    private readonly double floor;
    private readonly double least;
    private readonly double noise;
    private readonly double[] levels;
    private readonly double[] latents;

    // For each level: the value's slope by the latent value just below it, and the last gain's slopes.
    private readonly double[] slopes;
    private readonly double[] byMean;
    private readonly double[] byDeviation;
    private double whole;
    private double learnableSlope;

    /// <param name="model">The objective's model.</param>
    /// <param name="front">The front's values, all below the reference.</param>
    /// <param name="reference">The greatest level.</param>
    /// <param name="floor">Falling below this gains nothing more.</param>
    public ExpectedGain(OutputModel model, IEnumerable<double> front, double reference, double floor)
    {
        process = model.Process;
        noise = model.IsNoisy ? process.NoiseVariance : 0;
        this.floor = floor < reference ? floor : double.NegativeInfinity;
        least = Math.Min(front.DefaultIfEmpty(model.Least).Min(), reference);
        Warp warp = model.Warp;
        double top = warp.ToLatent(reference);
        double bottom = warp.ToLatent(least) - model.LatentRange / 2;
        IEnumerable<double> added = Enumerable
            .Range(0, AddedLevels)
            .Select(i => warp.ToValue(double.Lerp(bottom, top, (double)i / AddedLevels)))
            .Where(level => level < reference);
        levels = [.. front.Concat(added).Append(reference).Select(AboveFloor).Distinct().Order()];
        latents = [.. levels.Select(warp.ToLatent)];

        slopes = new double[levels.Length];
        for (int k = 1; k < levels.Length; k++)
        {
            if (latents[k] > latents[k - 1])
                slopes[k] = (levels[k] - levels[k - 1]) / (latents[k] - latents[k - 1]);
        }
        if (levels[0] > this.floor)
            slopes[0] = levels.Length > 1 ? slopes[1] : 1;
        byMean = new double[levels.Length];
        byDeviation = new double[levels.Length];
    }

    public int Count => levels.Length;

    /// <summary>The place of one of the front's values among the levels.</summary>
    public int PlaceOf(double level) => Array.BinarySearch(levels, AboveFloor(level));

    /// <summary>Each level's gain, roughly and on a scale of about 1, for a design just beyond the front.</summary>
    public IEnumerable<double> UsualShares()
    {
        double range = levels[^1] > least ? levels[^1] - least : 1;
        return levels.Select(level => 0.05 + Math.Max(level - least, 0) / range);
    }

    /// <summary>Writes each level's gain as a share of the reference's, and returns the reference's.</summary>
    [MethodImpl(Lanes.Hot)]
    public double Write(double[] point, Span<double> shares)
    {
        Gaussian latent = Learnable(process.Predict(point));
        double gain = 0;
        double meanSlope = 0;
        double deviationSlope = 0;
        double lastValue = 0;
        double lastBelow = 0;
        double lastDensity = 0;
        for (int k = 0; k < levels.Length; k++)
        {
            double z = latent.Standardize(latents[k]);
            (double value, double below) = Gaussian.Gain(z);
            double density = value - z * below;
            shares[k] = gain += slopes[k] * latent.Deviation * Math.Max(value - lastValue, 0);
            byMean[k] = meanSlope -= slopes[k] * (below - lastBelow);
            byDeviation[k] = deviationSlope += slopes[k] * (density - lastDensity);
            lastValue = value;
            lastBelow = below;
            lastDensity = density;
        }
        whole = Math.Max(gain, 1e-300);
        for (int k = 0; k < levels.Length; k++)
            shares[k] /= whole;
        return whole;
    }

    /// <summary>Adds the gradient, by the last point written, of a function with these slopes by the shares.</summary>
    [MethodImpl(Lanes.Hot)]
    public void AddGradient(ReadOnlySpan<double> byShare, double[] gradient)
    {
        double mean = 0;
        double deviation = 0;
        for (int k = 0; k < levels.Length; k++)
        {
            mean += byShare[k] * byMean[k];
            deviation += byShare[k] * byDeviation[k];
        }
        process.AddGradient(mean / whole, deviation * learnableSlope / whole, gradient);
    }

    /// <summary>
    /// What one more result could make of the estimate. A noisy one moves it only part of the way to the truth, so
    /// there is little to gain from measuring again and again where the doubt is already below the noise.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private Gaussian Learnable(Gaussian latent)
    {
        double variance = latent.Deviation * latent.Deviation;
        double share = Math.Sqrt(variance / (variance + noise));
        learnableSlope = share * (2 - share * share);
        return latent with { Deviation = share * latent.Deviation };
    }

    private double AboveFloor(double level) => Math.Max(level, floor);
}
