using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// The negative log marginal likelihood of results under a warped Gaussian process, and its gradient, in O(n³ + n² d).
/// The mean and the signal's variance take their most likely values, which have closed forms.
/// </summary>
/// <param name="dimensions">Those of the points.</param>
/// <param name="points">The designs.</param>
/// <param name="values">Their results, ascending.</param>
/// <param name="isPessimistic">
/// Whether the mean is instead the upper quartile. A search gathers good results, and elsewhere worse are to be
/// expected.
/// </param>
internal sealed class Evidence(Dimension[] dimensions, double[][] points, double[] values, bool isPessimistic)
{
    private readonly int count = points.Length;
    private readonly Kernel kernel = new(dimensions, points.Length);
    private readonly Cholesky factor = new(points.Length);
    private readonly double[][] correlations = Lanes.Rows(points.Length, points.Length);
    private readonly double[] row = Lanes.Row(points.Length);
    private readonly double[] weights = Lanes.Row(points.Length);
    private readonly double[] whiteOnes = Lanes.Row(points.Length);
    private readonly double[] residuals = Lanes.Row(points.Length);
    private readonly double[] latentChanges = Lanes.Row(points.Length);
    private double noise;
    private double jacobianChange;

    /// <summary>The mean of the latent values, under the last warp that was scored.</summary>
    public double Mean { get; private set; }

    /// <summary>Their variance about it.</summary>
    public double Signal { get; private set; }

    private int UpperQuartile => (count - 1) * 3 / 4;

    /// <summary>Factors the correlations, which any number of warps can then be scored with.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Condition(Hyperparameters settings)
    {
        kernel.Reset(settings);
        factor.Clear();
        noise = settings.Noise;
        for (int i = 0; i < count; i++)
        {
            kernel.Visit(points[i], correlations[i]);
            kernel.Keep();
            Array.Copy(correlations[i], row, i);
            factor.Append(row, 1 + noise);
        }
        Array.Clear(row);
        for (int i = 0; i < count; i++)
            row[i] = 1;
        factor.Whiten(row, whiteOnes);
    }

    [MethodImpl(Lanes.Hot)]
    public double Cost(Warp warp)
    {
        double logJacobian = 0;
        jacobianChange = 0;
        for (int i = 0; i < count; i++)
        {
            row[i] = warp.ToLatent(values[i]);
            (double logSlope, latentChanges[i], double logSlopeChange) = warp.Derivatives(values[i]);
            logJacobian += logSlope;
            jacobianChange += logSlopeChange;
        }
        factor.Whiten(row, residuals);
        Mean = isPessimistic
            ? row[UpperQuartile]
            : Lanes.Dot(whiteOnes, residuals, count) / Lanes.Dot(whiteOnes, whiteOnes, count);
        Lanes.Subtract(whiteOnes, Mean, 0, count, residuals);
        Signal = Math.Max(Lanes.Dot(residuals, residuals, count) / count, 1e-20);
        return 0.5 * count * Math.Log(Signal) + factor.LogDeterminant - logJacobian;
    }

    /// <summary>Adds the gradient of the last <see cref="Cost"/>: half the trace of (K⁻¹ - α αᵀ / signal) dK.</summary>
    [MethodImpl(Lanes.Hot)]
    public void AddGradient(Hyperparameters gradient)
    {
        factor.Solve(residuals, weights);
        double meanChange = isPessimistic ? latentChanges[UpperQuartile] : 0;
        gradient.LogWarpUnit -= jacobianChange;
        for (int i = 0; i < count; i++)
        {
            gradient.LogWarpUnit += weights[i] * (latentChanges[i] - meanChange) / Signal;
            factor.InverseRow(i, row);
            Lanes.Subtract(weights, weights[i] / Signal, 0, i + 1, row);
            gradient.LogNoise += 0.5 * noise * row[i];
            double[] correlation = correlations[i];
            for (int k = 0; k < i; k++)
                row[k] *= correlation[k];
            Array.Clear(row, i, row.Length - i);
            kernel.AddSettingsGradient(i, row, gradient);
        }
    }
}
