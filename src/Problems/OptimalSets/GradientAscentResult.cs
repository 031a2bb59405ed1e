using MathNet.Numerics.Statistics;

namespace MoeaKit.Problems;

/// <summary>The best set of many gradient ascents, and how their hypervolumes were distributed.</summary>
public sealed class GradientAscentResult
{
    internal GradientAscentResult(OptimalSetResult best, double[] hypervolumes)
    {
        Best = best;
        Hypervolumes = hypervolumes.AsReadOnly();
    }

    /// <summary>The best set of any start.</summary>
    public OptimalSetResult Best { get; }

    /// <summary>
    /// What each start reached. Starts that a time limit cut short are left out; if it cut all, the best stands alone.
    /// </summary>
    public IReadOnlyList<double> Hypervolumes { get; }

    /// <summary>The mean over the starts.</summary>
    public double Mean => Hypervolumes.Mean();

    /// <summary>The sample standard deviation over the starts; 0 for a single one.</summary>
    public double StandardDeviation => Hypervolumes.Count > 1 ? Hypervolumes.StandardDeviation() : 0;

    /// <summary>The value that a quarter of the starts fell below.</summary>
    public double LowerQuartile => Hypervolumes.QuantileCustom(0.25, QuantileDefinition.R7);

    /// <summary>The median over the starts.</summary>
    public double Median => Hypervolumes.Median();

    /// <summary>The value that three quarters of the starts fell below.</summary>
    public double UpperQuartile => Hypervolumes.QuantileCustom(0.75, QuantileDefinition.R7);
}
