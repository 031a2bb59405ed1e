using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// The units and the reference point of hypervolume selection. A front is scaled to the unit cube, so that its own
/// units cannot matter or overflow. The scale can then be kept while the front changes a little, and only the reference
/// moves.
/// </summary>
/// <param name="objectives">How many there are.</param>
/// <param name="fixedReference">The user's reference, minimised, if there is one.</param>
/// <param name="margin">How far any other reference lies beyond the front, as a share of its range.</param>
internal sealed class SelectionFrame(int objectives, double[]? fixedReference, double margin = 1)
{
    /// <summary>
    /// How many times larger or smaller than the unit cube a front may become. To the power 64 it is far from overflow.
    /// </summary>
    private const double Slack = 16;

    private readonly Extent[] units = new Extent[objectives];
    private readonly Extent[] extents = new Extent[objectives];
    private readonly double[] scaled = new double[objectives];
    private bool isFixed;

    /// <summary>The reference point, scaled.</summary>
    public double[] Reference { get; } = new double[objectives];

    /// <summary>A solution's objectives, scaled. The next call overwrites them.</summary>
    public ReadOnlySpan<double> Scale(Solution solution)
    {
        for (int j = 0; j < scaled.Length; j++)
            scaled[j] = units[j].Share(solution.Minimized[j]);
        return scaled;
    }

    /// <summary>Chooses units and a reference for a front.</summary>
    public void Fit(ReadOnlySpan<Solution> front)
    {
        isFixed = IsHalfInside(front);
        for (int j = 0; j < units.Length; j++)
        {
            extents[j] = Extent.Of(front, j);
            units[j] = isFixed ? new Extent(extents[j].Min, fixedReference![j]) : extents[j];
            Reference[j] = isFixed ? 1 : 1 + margin;
        }
    }

    /// <summary>Moves the reference to suit a front that has changed; false if it needs new units.</summary>
    /// <param name="front">The front as it is.</param>
    /// <param name="changed">The solutions that have joined or left it.</param>
    public bool TryFollow(ReadOnlySpan<Solution> front, ReadOnlySpan<Solution> changed)
    {
        if (isFixed != IsHalfInside(front))
            return false;
        for (int j = 0; j < units.Length; j++)
        {
            var change = Extent.Of(changed, j);
            if (change.Min > extents[j].Min && change.Max < extents[j].Max)
                continue;
            extents[j] = Extent.Of(front, j);
            if (units[j].IsPoint)
            {
                if (extents[j] != units[j])
                    return false;
                continue;
            }
            double best = units[j].Share(extents[j].Min);
            double worst = isFixed ? 1 : units[j].Share(extents[j].Max);
            if (!(best > -Slack && worst < Slack && worst - best > 1 / Slack))
                return false;
            if (!isFixed)
                Reference[j] = worst + margin * (worst - best);
        }
        return true;
    }

    private bool IsHalfInside(ReadOnlySpan<Solution> front)
    {
        if (fixedReference is null)
            return false;
        int inside = 0;
        foreach (Solution solution in front)
        {
            int j = 0;
            while (j < fixedReference.Length && solution.Minimized[j] < fixedReference[j])
                j++;
            if (j == fixedReference.Length)
                inside++;
        }
        return 2 * inside >= front.Length;
    }
}
