using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>The hypervolume that an ascent climbs, for minimised values laid out point after point.</summary>
internal abstract class VolumeSlopes
{
    /// <summary>
    /// The gain between two checks, as a share of the box about the points, below which a climb has ended.
    /// </summary>
    public abstract double Tolerance { get; }

    /// <summary>The hypervolume, less some constant.</summary>
    public abstract double Height(double[] values);

    /// <summary>The derivative by each of the values last given to <see cref="Height"/>.</summary>
    public abstract double[] Slopes(double[] values);
}

/// <summary>Three objectives, by the sweep into cuboids.</summary>
internal sealed class SpaceSlopes(double[] reference) : VolumeSlopes
{
    public override double Tolerance => 1e-7;

    public override double Height(double[] values) => Hypervolume.Of(PointSet.From(values, 3), reference);

    public override double[] Slopes(double[] values) =>
        [.. Hypervolume.Gradient(PointSet.From(values, 3), reference).SelectMany(row => row)];
}

/// <summary>
/// Two objectives. A climb takes about n² steps that seldom change the points' order, so the order is kept and a step
/// is O(n).
/// </summary>
internal sealed class PlaneSlopes(double[] reference, int count) : VolumeSlopes
{
    private readonly int[] order = [.. Enumerable.Range(0, count).Select(i => 2 * i)];
    private readonly double[] slopes = new double[2 * count];

    public override double Tolerance => 1e-11;

    // Leaves out the box from the origin to the reference, beside which the last gains would round away.
    public override double Height(double[] values)
    {
        Sort(values);
        Array.Clear(slopes);
        double height = 0;
        double top = reference[1];
        int before = -1;
        foreach (int at in order)
        {
            double x = values[at];
            double y = values[at + 1];
            if (x >= reference[0] || y > top || y >= reference[1])
                continue;
            height -= x * (top - y);
            slopes[at] = y - top;
            if (before >= 0)
                slopes[before + 1] = values[before] - x;
            before = at;
            top = y;
        }
        if (before >= 0)
            slopes[before + 1] = values[before] - reference[0];
        return height - (reference[0] * top);
    }

    public override double[] Slopes(double[] values) => slopes;

    private void Sort(double[] values)
    {
        for (int i = 1; i < order.Length; i++)
        {
            if (values[order[i - 1]] <= values[order[i]])
                continue;
            Array.Sort(Array.ConvertAll(order, at => values[at]), order);
            return;
        }
    }
}
