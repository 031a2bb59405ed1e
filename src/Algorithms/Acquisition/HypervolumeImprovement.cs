using System.Runtime.CompilerServices;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// The logarithm of a design's expected hypervolume improvement. With each coordinate replaced by its expected gain, it
/// is the plain volume that the front leaves open: Deng et al., "Expected Hypervolume Improvement Is a Particular
/// Hypervolume Improvement". The open boxes are found once, and then give it with its gradient for any design.
/// </summary>
internal sealed class HypervolumeImprovement
{
    // Up to these sizes, an exact hypervolume takes milliseconds.
    private const int MostExactPoints = 64;
    private const int MostExactObjectives = 9;

    private readonly ExpectedGain[] gains;
    private readonly int[] starts;
    private readonly int[][] places;
    private readonly OpenBoxes boxes;

    // For each objective in turn: a zero, which stands for negative infinity, and then the share at each level.
    private readonly double[] shares;
    private readonly double[] slopes;

    /// <param name="gains">One for each objective.</param>
    /// <param name="front">The points that they were made from.</param>
    /// <param name="random">Samples the boxes where they are too many.</param>
    public HypervolumeImprovement(ExpectedGain[] gains, double[][] front, Random random)
    {
        this.gains = gains;
        starts = [.. gains.Select((_, j) => gains[..j].Sum(gain => gain.Count + 1))];
        int[] ends = [.. gains.Select((gain, j) => starts[j] + gain.Count)];
        int PlaceOf(double value, int j) => starts[j] + 1 + gains[j].PlaceOf(value);
        places = [.. front.Select(point => point.Select(PlaceOf).ToArray())];
        double[] usual = [.. gains.SelectMany(gain => gain.UsualShares().Prepend(0))];
        boxes = new OpenBoxes((starts, ends), places, usual, random);
        shares = new double[usual.Length];
        slopes = new double[usual.Length];
    }

    /// <summary>The logarithm at a point. Its gradient is added to the one given.</summary>
    [MethodImpl(Lanes.Hot)]
    public double LogAt(double[] point, double[]? gradient)
    {
        double logWhole = WriteShares(point);
        double open = Math.Max(boxes.Volume(shares), 1e-300);
        if (gradient is not null)
        {
            boxes.WriteLogSlopes(shares, open, slopes);
            for (int j = 0; j < gains.Length; j++)
                gains[j].AddGradient(slopes.AsSpan(starts[j] + 1), gradient);
        }
        return logWhole + Math.Log(open);
    }

    /// <summary>The same with no error from sampled boxes, where that is affordable.</summary>
    public double ExactLogAt(double[] point)
    {
        bool isAffordable = places.Length <= MostExactPoints && gains.Length <= MostExactObjectives;
        if (boxes.IsExact || !isAffordable)
            return LogAt(point, null);
        double logWhole = WriteShares(point);
        double[] moved = [.. places.SelectMany(member => member).Select(place => shares[place])];
        double covered = Hypervolume.Of(PointSet.From(moved, gains.Length), [.. gains.Select(_ => 1.0)]);
        return logWhole + Math.Log(Math.Max(1 - covered, 1e-12));
    }

    [MethodImpl(Lanes.Hot)]
    private double WriteShares(double[] point)
    {
        double logWhole = 0;
        for (int j = 0; j < gains.Length; j++)
            logWhole += Math.Log(gains[j].Write(point, shares.AsSpan(starts[j] + 1)));
        return logWhole;
    }
}
