namespace MoeaKit.Problems;

/// <summary>
/// Points of a curve, close together wherever it is inside the reference, however small that part or uneven the
/// parameter. Halving the long chords also pins down each jump, so the curve's pieces need not be declared.
/// </summary>
internal sealed class CurveSample
{
    private const int MostZooms = 16;
    private const int MostHalvings = 64;
    private const int MostPointsPerChord = 8;

    private readonly PlaneCurve curve;
    private readonly int chords;
    private readonly CancellationToken cancellationToken;
    private readonly List<double> jumps = [];
    private List<CurvePoint> points;
    private double longestX;
    private double longestY;

    /// <param name="curve">The curve.</param>
    /// <param name="chords">
    /// No chord spans more than one part in this many of either objective's range inside the reference.
    /// </param>
    /// <param name="cancellationToken">Stops the sampling.</param>
    public CurveSample(PlaneCurve curve, int chords, CancellationToken cancellationToken)
    {
        this.curve = curve;
        this.chords = chords;
        this.cancellationToken = cancellationToken;
        points = [.. Enumerable.Range(0, chords + 1).Select(i => curve.At((double)i / chords))];
        for (int zoom = 0; zoom < MostZooms && Zoom(); zoom++)
        {
            List<CurvePoint> coarse = points;
            points = [coarse[0]];
            jumps.Clear();
            for (int i = 1; i < coarse.Count; i++)
                AddUpTo(coarse[i - 1], coarse[i], MostHalvings);
        }
    }

    /// <summary>The non-dominated points inside the reference, by rising X.</summary>
    public CurvePoint[] Staircase()
    {
        CurvePoint[] inside = [.. points.Where(point => point.X < curve.Right && point.Y < curve.Top)];
        Array.Sort(Array.ConvertAll(inside, point => point.X), inside);
        List<CurvePoint> steps = [];
        foreach (CurvePoint point in inside)
        {
            if (steps.Count > 0 && point.Y >= steps[^1].Y)
                continue;
            if (steps.Count > 0 && point.X == steps[^1].X)
                steps[^1] = point;
            else
                steps.Add(point);
        }
        return [.. steps];
    }

    /// <summary>The range of the parameter about <paramref name="t"/> in which the curve does not jump.</summary>
    public Piece PieceAround(double t)
    {
        int next = jumps.BinarySearch(t);
        if (next < 0)
            next = ~next;
        return new(
            next == 0 ? 0 : Math.Min(Math.BitIncrement(jumps[next - 1]), t),
            next == jumps.Count ? 1 : jumps[next]
        );
    }

    /// <summary>
    /// Sets the longest chord from the part known to matter, and says whether that is much shorter than it was.
    /// </summary>
    private bool Zoom()
    {
        double left = double.PositiveInfinity;
        double bottom = left;
        double right = double.NegativeInfinity;
        double top = right;
        for (int i = 1; i < points.Count; i++)
        {
            CurvePoint a = points[i - 1];
            CurvePoint b = points[i];
            if (!MayEnter(a, b))
                continue;
            (left, right) = (Math.Min(left, Math.Min(a.X, b.X)), Math.Max(right, Math.Max(a.X, b.X)));
            (bottom, top) = (Math.Min(bottom, Math.Min(a.Y, b.Y)), Math.Max(top, Math.Max(a.Y, b.Y)));
        }
        if (left > right)
            return false;
        double x = (Math.Min(right, curve.Right) - left) / chords;
        double y = (Math.Min(top, curve.Top) - bottom) / chords;
        if (longestX + longestY > 0 && x >= longestX / 2 && y >= longestY / 2)
            return false;
        longestX = x;
        longestY = y;
        return true;
    }

    private void AddUpTo(CurvePoint from, CurvePoint to, int halvings)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (IsLong(from, to) && points.Count < (long)MostPointsPerChord * chords)
        {
            double t = (from.T + to.T) / 2;
            if (halvings > 0 && t > from.T && t < to.T)
            {
                CurvePoint middle = curve.At(t);
                AddUpTo(from, middle, halvings - 1);
                AddUpTo(middle, to, halvings - 1);
                return;
            }
            jumps.Add(from.T);
        }
        points.Add(to);
    }

    private bool MayEnter(CurvePoint a, CurvePoint b) =>
        Math.Min(a.X, b.X) < curve.Right && Math.Min(a.Y, b.Y) < curve.Top;

    private bool IsLong(CurvePoint a, CurvePoint b) =>
        MayEnter(a, b)
        && (
            Math.Abs(Math.Min(a.X, curve.Right) - Math.Min(b.X, curve.Right)) > longestX
            || Math.Abs(Math.Min(a.Y, curve.Top) - Math.Min(b.Y, curve.Top)) > longestY
        );
}
