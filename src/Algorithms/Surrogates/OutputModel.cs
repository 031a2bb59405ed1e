namespace MoeaKit.Algorithms;

/// <summary>
/// The model of one objective, constraint or output: a warp, and a Gaussian process of the warped results. Results that
/// pile up on a floor, as a sum of violations does on zero, are censored: they only say that the latent value is at or
/// below it. The process then stays smooth where the results have a kink.
/// </summary>
internal sealed class OutputModel
{
    private const int LeastAboveFloor = 5;
    private const int TiesOfFloor = 5;

    // Results are scaled to about 1, but a wild prediction through a warp could overflow.
    private const double Largest = 1e30;

    private int room;

    /// <param name="dimensions">Those of the points.</param>
    /// <param name="samples">At least one.</param>
    /// <param name="options">How to fit.</param>
    /// <param name="room">How many beliefs it can take in afterwards.</param>
    public OutputModel(Dimension[] dimensions, Sample[] samples, FitOptions options, int room)
    {
        this.room = room;
        Sample[] ascending = [.. samples.OrderBy(sample => sample.Value)];
        IsNoisy = options.IsNoisy;
        Least = ascending[0].Value;
        Floor = options.IsNoisy ? double.NegativeInfinity : FloorOf([.. ascending.Select(sample => sample.Value)]);
        Sample[] exact = Array.FindAll(ascending, sample => sample.Value > Floor);
        if (exact.DistinctBy(sample => sample.Value).Count() < LeastAboveFloor)
            exact = ascending;

        var fit = ModelFit.Of(dimensions, exact.EvenlySpaced(options.MostSamples), options);
        Warp = fit.Warp;
        LatentRange = Math.Max(Warp.ToLatent(exact[^1].Value) - Warp.ToLatent(exact[0].Value), 1e-9);
        Process = new GaussianProcess(dimensions, fit, samples.Length + room);
        foreach ((double[] point, double value) in exact)
            Process.Add(point, Warp.ToLatent(value));
        AddCensored(ascending[..^exact.Length]);
    }

    public bool IsNoisy { get; }

    public Warp Warp { get; }

    public GaussianProcess Process { get; }

    /// <summary>The least value that was seen.</summary>
    public double Least { get; }

    /// <summary>The least value that a result can have; negative infinity if none is known.</summary>
    public double Floor { get; }

    /// <summary>How far apart the least and the greatest latent value are. It is positive.</summary>
    public double LatentRange { get; }

    public double ValueOf(double latent) => Math.Clamp(Warp.ToValue(latent), Math.Max(Floor, -Largest), Largest);

    public double Median(double[] point) => ValueOf(Process.Predict(point).Mean);

    /// <summary>
    /// Takes a design's result to be what is predicted, which leaves the mean as it is and removes the doubt there: the
    /// kriging believer of Ginsbourger et al., "Kriging Is Well-Suited to Parallelize Optimization".
    /// </summary>
    public void Believe(double[] point)
    {
        if (room-- > 0)
            Process.Add(point, Process.Predict(point).Mean);
    }

    /// <summary>Zero is a floor if a result is on it and none below. Another value must be met many times.</summary>
    private static double FloorOf(double[] ascending)
    {
        double least = ascending[0];
        double[] above = Array.FindAll(ascending, value => value > least);
        if (above.Length == 0)
            return double.NegativeInfinity;
        double rounding = 1e-14 * (above[above.Length / 2] - least);
        double[] ties = Array.FindAll(ascending, value => value <= least + rounding);
        return Math.Abs(least) <= rounding || ties.Length >= TiesOfFloor ? ties[^1] : double.NegativeInfinity;
    }

    /// <summary>
    /// Assumed density filtering, the greatest surprise first. Each point gets the noisy latent value that gives it the
    /// mean and the variance of its prediction cut off at the floor.
    /// </summary>
    private void AddCensored(Sample[] censored)
    {
        double floor = Warp.ToLatent(Floor);
        foreach (Sample sample in censored.OrderBy(sample => Process.Predict(sample.Point).Standardize(floor)))
        {
            Gaussian latent = Process.PredictResult(sample.Point);
            double z = Math.Max(latent.Standardize(floor), -1e3);
            double hazard = Gaussian.LogBelow(z).Slope;
            double shrinkage = Math.Min(hazard * (hazard + z), 1);
            if (shrinkage < 1e-3)
                continue;
            double value = floor - latent.Deviation * (z + 1 / (hazard + z));
            Process.Add(sample.Point, value, latent.Deviation * latent.Deviation * (1 / shrinkage - 1));
        }
    }
}
