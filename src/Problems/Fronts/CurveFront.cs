using MathNet.Numerics;

namespace MoeaKit.Problems;

/// <summary>
/// A front that is a curve in one or more pieces, along which each objective only rises or only falls. Samples lie at
/// equal steps of arc length, from one end to the other.
/// </summary>
/// <param name="objectives">The length of a point.</param>
/// <param name="pointAt">The point for a parameter. Its derivative must be bounded.</param>
/// <param name="pieces">The non-dominated ranges of the parameter, in order. The first may be a single point.</param>
/// <param name="caveat">What the curve leaves out, if anything.</param>
internal sealed class CurveFront(int objectives, Func<double, double[]> pointAt, Piece[] pieces, string? caveat = null)
    : BenchmarkFront(objectives)
{
    private const int ChordsPerPiece = 2048;

    public override string? Caveat => caveat;

    public override IReadOnlyList<(double Min, double Max)> Extent() =>
        [
            .. pointAt(pieces[0].Start)
                .Zip(pointAt(pieces[^1].End), (first, last) => (Math.Min(first, last), Math.Max(first, last))),
        ];

    /// <summary>The point a fraction of the way along the pieces' parameters, laid end to end.</summary>
    public double[] PointAlong(double fraction) => pointAt(Piece.Along(pieces, fraction));

    protected override double[] Spread(int count)
    {
        Chord[] chords = [.. pieces.SelectMany(ChordsOf)];
        double total = chords.Sum(chord => chord.Length);
        double passed = 0;
        double[] values = new double[count * Objectives];
        for (int i = 0, c = 0; i < count; i++)
        {
            double distance = count == 1 ? total / 2 : total * i / (count - 1);
            while (c < chords.Length - 1 && passed + chords[c].Length < distance)
                passed += chords[c++].Length;
            double share = chords[c].Length > 0 ? (distance - passed) / chords[c].Length : 0;
            double t = i > 0 && i == count - 1 ? pieces[^1].End : double.Lerp(chords[c].From, chords[c].To, share);
            pointAt(t).CopyTo(values, i * Objectives);
        }
        return values;
    }

    private IEnumerable<Chord> ChordsOf(Piece piece)
    {
        double[] knots = Generate.LinearSpaced(ChordsPerPiece + 1, piece.Start, piece.End);
        double[][] points = Array.ConvertAll(knots, t => pointAt(t));
        return Enumerable
            .Range(0, ChordsPerPiece)
            .Select(i => new Chord(knots[i], knots[i + 1], Distance.Euclidean(points[i], points[i + 1])));
    }

    private readonly record struct Chord(double From, double To, double Length);
}
