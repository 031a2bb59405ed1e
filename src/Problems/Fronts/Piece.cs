using MathNet.Numerics.RootFinding;

namespace MoeaKit.Problems;

/// <summary>A closed range of a front's parameter, all of which is non-dominated.</summary>
internal readonly record struct Piece(double Start, double End)
{
    private const int ScanSteps = 1000;

    // A later piece begins level with the end of the one before, which dominates that single point.
    private const double PastTheTie = 1e-10;

    public double Length => End - Start;

    /// <summary>The parameter a fraction of the way along the pieces, laid end to end.</summary>
    public static double Along(Piece[] pieces, double fraction)
    {
        double length = 0;
        foreach (Piece piece in pieces)
            length += piece.Length;
        double along = fraction * length;
        int i = 0;
        while (i < pieces.Length - 1 && along > pieces[i].Length)
            along -= pieces[i++].Length;
        return Math.Min(pieces[i].Start + along, pieces[i].End);
    }

    /// <summary>
    /// The parts of [0, 1] where a function is lower than anywhere before. They are the front of a curve whose other
    /// objective rises with the parameter. The function must fall at first, and turn at most once in a thousandth.
    /// </summary>
    public static Piece[] WhereLowestSoFar(Func<double, double> height, Func<double, double> slope)
    {
        List<Piece> pieces = [];
        double lowest = double.PositiveInfinity;
        foreach ((double top, double bottom) in Descents(slope))
        {
            if (height(bottom) >= lowest)
                continue;
            double start = pieces.Count == 0 ? top : Root(t => height(t) - lowest, top, bottom) + PastTheTie;
            pieces.Add(new(start, bottom));
            lowest = height(bottom);
        }
        return [.. pieces];
    }

    private static IEnumerable<Piece> Descents(Func<double, double> slope)
    {
        double top = 0;
        bool falling = true;
        for (int i = 1; i <= ScanSteps; i++)
        {
            double t = (double)i / ScanSteps;
            if (slope(t) < 0 == falling)
                continue;
            double turn = Root(slope, (i - 1.0) / ScanSteps, t);
            if (falling)
                yield return new(top, turn);
            top = turn;
            falling = !falling;
        }
        if (falling)
            yield return new(top, 1);
    }

    private static double Root(Func<double, double> function, double from, double to) =>
        Brent.FindRoot(function, from, to, accuracy: 1e-13);
}
