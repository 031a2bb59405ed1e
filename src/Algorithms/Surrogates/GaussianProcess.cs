using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// A Gaussian process with fixed hyperparameters. Adding a point and predicting one each take O(n² + n d).
/// </summary>
internal sealed class GaussianProcess
{
    private readonly Kernel kernel;
    private readonly Cholesky factor;
    private readonly double mean;
    private readonly double signal;
    private readonly double noise;
    private readonly double[] residuals;
    private readonly double[] weights;
    private readonly double[] correlations;
    private readonly double[] whitened;
    private readonly double[] terms;
    private bool hasWeights;
    private double deviation;

    public GaussianProcess(Dimension[] dimensions, ModelFit fit, int capacity)
    {
        kernel = new Kernel(dimensions, capacity);
        kernel.Reset(fit.Settings);
        factor = new Cholesky(capacity);
        mean = fit.Mean;
        signal = fit.Signal;
        noise = fit.Settings.Noise;
        residuals = Lanes.Row(capacity);
        weights = Lanes.Row(capacity);
        correlations = Lanes.Row(capacity);
        whitened = Lanes.Row(capacity);
        terms = Lanes.Row(capacity);
    }

    /// <summary>The variance of a result about the function.</summary>
    public double NoiseVariance => noise * signal;

    /// <summary>Conditions it on a latent value, which has this variance on top of the noise.</summary>
    public void Add(double[] point, double latent, double variance = 0)
    {
        residuals[kernel.Count] = latent - mean;
        kernel.Visit(point, correlations);
        kernel.Keep();
        factor.Append(correlations, 1 + noise + variance / signal);
        hasWeights = false;
    }

    /// <summary>The function's value at a point, without the noise.</summary>
    [MethodImpl(Lanes.Hot)]
    public Gaussian Predict(double[] point)
    {
        if (!hasWeights)
        {
            factor.Whiten(residuals, whitened);
            factor.Solve(whitened, weights);
            hasWeights = true;
        }
        kernel.Visit(point, correlations);
        double unexplained = 1 - factor.Whiten(correlations, whitened);
        deviation = Math.Sqrt(signal * Math.Max(unexplained, 1e-14));
        return new Gaussian(mean + Lanes.Dot(correlations, weights, kernel.Count), deviation);
    }

    /// <summary>What would be measured at a point: the function's value and the noise.</summary>
    public Gaussian PredictResult(double[] point)
    {
        Gaussian value = Predict(point);
        return value with { Deviation = Math.Sqrt(value.Deviation * value.Deviation + NoiseVariance) };
    }

    /// <summary>
    /// Adds the gradient, by the last point predicted, of a function with these slopes by the prediction.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void AddGradient(double byMean, double byDeviation, double[] gradient)
    {
        factor.Solve(whitened, terms);
        double bySolved = -byDeviation * signal / deviation;
        for (int i = 0; i < kernel.Count; i++)
            terms[i] = (byMean * weights[i] + bySolved * terms[i]) * correlations[i];
        kernel.AddPointGradient(terms, gradient);
    }
}
