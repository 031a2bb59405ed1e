using System.Runtime.CompilerServices;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>The logarithm of the chance that one quantity is within its limits.</summary>
internal sealed class Feasibility(OutputModel model, Limits limits, double weight = 1)
{
    private readonly double lowest =
        limits.Min > model.Floor ? model.Warp.ToLatent(limits.Min) : double.NegativeInfinity;
    private readonly double highest = model.Warp.ToLatent(limits.Max);

    /// <summary>The logarithm at a point. Its gradient is added to the one given.</summary>
    /// <param name="point">The design.</param>
    /// <param name="blur">
    /// Doubt to add, as a share of the results' range. A sharp limit is a wall that a climb cannot follow.
    /// </param>
    /// <param name="gradient">What to add to, or null.</param>
    [MethodImpl(Lanes.Hot)]
    public double LogAt(double[] point, double blur, double[]? gradient)
    {
        Gaussian latent = model.Process.Predict(point);
        double added = blur * model.LatentRange;
        double deviation = Math.Sqrt(latent.Deviation * latent.Deviation + added * added);

        // The margins, in deviations, to the limit that is likelier to be broken and to the other one.
        double above = Math.Clamp((highest - latent.Mean) / deviation, -1e12, 1e15);
        double below = Math.Clamp((latent.Mean - lowest) / deviation, -1e12, 1e15);
        double near = Math.Min(above, below);
        double far = Math.Max(above, below);
        (double logNear, double nearSlope) = Gaussian.LogBelow(near);
        if (nearSlope == 0)
            return 0;

        // The chance is Φ(near) - Φ(-far).
        (double logFar, double farSlope) = Gaussian.LogBelow(-far);
        double lost = Math.Min(Math.Exp(logFar - logNear), 1 - 1e-9);
        if (gradient is not null)
        {
            double byNear = nearSlope / (1 - lost);
            double byFar = farSlope * lost / (1 - lost);
            double byMean = (above < below ? byFar - byNear : byNear - byFar) / deviation;
            double byDeviation = -(byNear * near + byFar * far) / deviation * latent.Deviation / deviation;
            model.Process.AddGradient(weight * byMean, weight * byDeviation, gradient);
        }
        return weight * (logNear + Math.Log(1 - lost));
    }
}
