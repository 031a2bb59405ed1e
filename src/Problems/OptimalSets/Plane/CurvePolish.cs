namespace MoeaKit.Problems;

/// <summary>
/// Moves points of a curve, in place and each within its piece, to the nearest maximum of their hypervolume. A point
/// meets only its two neighbours, so the Hessian is tridiagonal and a Newton step is O(n). Only moves that gain are
/// taken.
/// </summary>
/// <param name="curve">The curve.</param>
/// <param name="points">Mutually non-dominated, inside the reference, by rising X.</param>
/// <param name="pieces">The range of each point's parameter.</param>
internal sealed class CurvePolish(PlaneCurve curve, CurvePoint[] points, Piece[] pieces)
{
    private const int Rounds = 2;
    private const int MostNewtonSteps = 30;
    private const int MostHalvings = 20;
    private const double DifferenceStep = 1e-5;
    private const double LongestNudge = 1e-3;
    private const double ShortestNudge = 1e-13;

    public void Run(CancellationToken cancellationToken)
    {
        for (int round = 0; round < Rounds; round++)
        {
            for (int i = 0; i < points.Length; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                Nudge(i);
            }
            for (int step = 0; step < MostNewtonSteps && TryStep(NewtonStep(), cancellationToken); step++)
                cancellationToken.ThrowIfCancellationRequested();
        }
    }

    private double RightOf(int i) => i == points.Length - 1 ? curve.Right : points[i + 1].X;

    private double Above(CurvePoint[] set, int i) => i == 0 ? curve.Top : set[i - 1].Y;

    // The change in a point's own rectangle, from differences: subtracting two volumes would lose a small gain.
    private static double Gain(CurvePoint from, CurvePoint to, double right, double top) =>
        ((from.X - to.X) * (top - to.Y)) + ((right - from.X) * (from.Y - to.Y));

    private CurvePoint Moved(int i, double by) =>
        curve.At(Math.Clamp(points[i].T + by, pieces[i].Start, pieces[i].End));

    /// <summary>
    /// A compass search on one point. It needs no derivative, so it finds the corners at which Newton's method stalls.
    /// </summary>
    private void Nudge(int i)
    {
        double right = RightOf(i);
        double top = Above(points, i);
        for (double by = LongestNudge; by > ShortestNudge; by /= 2)
        {
            if (!TryMove(by))
                TryMove(-by);
        }

        bool TryMove(double by)
        {
            CurvePoint moved = Moved(i, by);
            bool keepsOrder =
                moved.X < right
                && moved.Y < top
                && (i == 0 || moved.X > points[i - 1].X)
                && (i == points.Length - 1 || moved.Y > points[i + 1].Y);
            if (!keepsOrder || !(Gain(points[i], moved, right, top) > 0))
                return false;
            points[i] = moved;
            return true;
        }
    }

    /// <summary>
    /// Solves for the step by elimination. A point that presses on an end of its piece, or is not near a maximum,
    /// stays.
    /// </summary>
    private double[] NewtonStep()
    {
        int count = points.Length;
        double[] step = new double[count];
        double[] carry = new double[count];
        double slopeBefore = 0;
        double inversePivot = 0;
        for (int i = 0; i < count; i++)
        {
            (double dx, double dy, double ddx, double ddy) = Derivatives(points[i].T, pieces[i]);
            double height = Above(points, i) - points[i].Y;
            double width = RightOf(i) - points[i].X;
            double gradient = -(dx * height) - (dy * width);
            double coupling = slopeBefore * dx;
            if (i > 0)
                carry[i - 1] = coupling * inversePivot;
            double pivot = (ddx * height) + (ddy * width) - (2 * dx * dy) - (coupling * coupling * inversePivot);
            bool presses = gradient > 0 ? points[i].T >= pieces[i].End : points[i].T <= pieces[i].Start;
            inversePivot = presses || !(pivot > 0) ? 0 : 1 / pivot;
            step[i] = (gradient - (i > 0 ? coupling * step[i - 1] : 0)) * inversePivot;
            slopeBefore = dy;
        }
        for (int i = count - 2; i >= 0; i--)
            step[i] -= carry[i] * step[i + 1];
        return step;
    }

    /// <summary>From the parabola through three points of the piece.</summary>
    private (double Dx, double Dy, double Ddx, double Ddy) Derivatives(double t, Piece piece)
    {
        double h = Math.Min(DifferenceStep, piece.Length / 4);
        if (h < ShortestNudge)
            return default;
        double center = Math.Clamp(t, piece.Start + h, piece.End - h);
        CurvePoint a = curve.At(Math.Max(center - h, piece.Start));
        CurvePoint b = curve.At(center);
        CurvePoint c = curve.At(Math.Min(center + h, piece.End));
        double ddx = (c.X - b.X - (b.X - a.X)) / (h * h);
        double ddy = (c.Y - b.Y - (b.Y - a.Y)) / (h * h);
        return (
            ((c.X - a.X) / (2 * h)) + (ddx * (t - center)),
            ((c.Y - a.Y) / (2 * h)) + (ddy * (t - center)),
            ddx,
            ddy
        );
    }

    private bool TryStep(double[] step, CancellationToken cancellationToken)
    {
        if (!Array.TrueForAll(step, double.IsFinite))
            return false;
        var moved = new CurvePoint[points.Length];
        for (int halvings = 0; halvings < MostHalvings; halvings++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double gain = 0;
            for (int i = 0; i < points.Length && double.IsFinite(gain); i++)
            {
                CurvePoint to = moved[i] = Moved(i, Math.ScaleB(step[i], -halvings));
                bool keepsOrder = to.X < curve.Right && to.Y < Above(moved, i) && (i == 0 || to.X > moved[i - 1].X);
                gain += keepsOrder ? Gain(points[i], to, RightOf(i), Above(moved, i)) : double.NegativeInfinity;
            }
            if (!(gain > 0))
                continue;
            moved.CopyTo(points, 0);
            return true;
        }
        return false;
    }
}
