using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MoeaKit.Algorithms;

/// <summary>
/// How wide a predicted range must be. A Gaussian process is too sure of itself when its hyperparameters come from the
/// same few results, so the width is taken from its errors on results that it was fitted without.
/// </summary>
internal static class Calibration
{
    private const int Folds = 5;
    private const int LeastChecks = 12;
    private const double Coverage = 0.9;
    private const double MostDeviations = 20;

    /// <summary>How many deviations on each side of a prediction hold nine results in ten.</summary>
    /// <param name="samples">At least two.</param>
    /// <param name="fit">Makes a model of some of them.</param>
    public static double Deviations(Sample[] samples, Func<Sample[], OutputModel> fit)
    {
        double unverified = StudentT.InvCDF(0, 1, samples.Length - 1, (1 + Coverage) / 2);
        if (samples.Length < Folds)
            return unverified;

        List<(double Doubt, double Error)> checks = [];
        for (int fold = 0; fold < Folds; fold++)
        {
            OutputModel model = fit([.. samples.Where((_, i) => i % Folds != fold)]);
            checks.AddRange(samples.Where((_, i) => i % Folds == fold).Select(sample => Check(model, sample)));
        }

        // A search's results lie in clusters, and a new design is more like the few that stand alone.
        IEnumerable<double> errors = checks
            .OrderByDescending(check => check.Doubt)
            .Take(Math.Max(checks.Count / 3, LeastChecks))
            .Select(check => check.Error);
        return Math.Clamp(errors.QuantileCustom(Coverage, QuantileDefinition.R6), unverified, MostDeviations);
    }

    private static (double Doubt, double Error) Check(OutputModel model, Sample sample)
    {
        Gaussian latent = model.Process.PredictResult(sample.Point);
        double z = latent.Standardize(model.Warp.ToLatent(sample.Value));
        return (latent.Deviation / model.LatentRange, sample.Value <= model.Floor ? Math.Max(-z, 0) : Math.Abs(z));
    }
}
