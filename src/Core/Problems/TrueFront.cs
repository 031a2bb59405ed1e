using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>A problem's Pareto front, in the objectives' own signs and units.</summary>
public abstract class TrueFront
{
    /// <summary>The size of sample that stands for the front unless another is asked for.</summary>
    internal const int DefaultSamples = 10_000;

    /// <summary>
    /// What a score measured against this front should say about it, such as that it is only part of the front.
    /// </summary>
    public virtual string? Caveat => null;

    /// <summary>
    /// Up to <paramref name="count"/> mutually non-dominated points spread over the front; the same ones every time.
    /// </summary>
    public abstract PointSet Sample(int count);

    /// <summary>
    /// The least and the greatest value of each objective on the front. By default they are read from a sample of
    /// 10,000.
    /// </summary>
    public virtual IReadOnlyList<(double Min, double Max)> Extent()
    {
        double[][] rows = Sample(DefaultSamples).ToRows();
        return [.. rows[0].Select((_, j) => (rows.Min(row => row[j]), rows.Max(row => row[j])))];
    }
}
