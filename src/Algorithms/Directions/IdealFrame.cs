using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Measures objectives from an ideal point. Unless each has its own unit, they share that of the widest, which changes
/// no comparison but keeps squares from overflowing or vanishing. Like <see cref="Extent"/>, it works in halves.
/// </summary>
internal sealed class IdealFrame(int objectives, bool ownUnits)
{
    private readonly double[] halfIdeal = [.. Enumerable.Repeat(double.PositiveInfinity, objectives)];
    private readonly double[] halfUnits = [.. Enumerable.Repeat(1.0, objectives)];

    /// <summary>Lowers the ideal point to take in a feasible solution.</summary>
    public void Include(Solution solution)
    {
        for (int j = 0; j < halfIdeal.Length; j++)
            halfIdeal[j] = Math.Min(halfIdeal[j], solution.Minimized[j] / 2);
    }

    /// <summary>
    /// Takes the units from the worst values of some solutions that were included. An objective with no range keeps its
    /// unit.
    /// </summary>
    public void Fit(Solution[] solutions)
    {
        if (solutions.Length == 0)
            return;
        double[] ranges = [.. halfIdeal.Select((least, j) => Extent.Of(solutions, j).Max / 2 - least)];
        double widest = ranges.Max();
        for (int j = 0; j < ranges.Length; j++)
            if ((ownUnits ? ranges[j] : widest) is > 0 and var unit)
                halfUnits[j] = unit;
    }

    /// <summary>
    /// Writes an included solution's place in the frame to <paramref name="point"/>, and returns that.
    /// </summary>
    public double[] Place(Solution solution, double[] point)
    {
        for (int j = 0; j < point.Length; j++)
            point[j] = (solution.Minimized[j] / 2 - halfIdeal[j]) / halfUnits[j];
        return point;
    }
}
