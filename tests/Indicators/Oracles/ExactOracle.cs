using System.Numerics;

namespace MoeaKit.Indicators.Tests.Oracles;

/// <summary>Minimised hypervolume in big integers, rounded only at the end. Slow: for tens of points.</summary>
internal static class ExactOracle
{
    public static double Volume(double[][] rows, double[] reference)
    {
        (BigInteger[][] boxes, int exponent) = Boxes(rows, reference);
        return ToDouble(Union(boxes), exponent);
    }

    public static double[] Contributions(double[][] rows, double[] reference)
    {
        (BigInteger[][] boxes, int exponent) = Boxes(rows, reference);
        return [.. boxes.Select((box, i) => ToDouble(Alone(box, boxes.Where((_, k) => k != i)), exponent))];
    }

    /// <summary>Each point's sides as whole numbers, and the power of two that is their unit of volume.</summary>
    private static (BigInteger[][] Boxes, int Exponent) Boxes(double[][] rows, double[] reference)
    {
        int unit = rows.SelectMany(row => row)
            .Concat(reference)
            .Where(x => x != 0 && double.IsFinite(x))
            .Select(LowestBit)
            .DefaultIfEmpty()
            .Min();
        BigInteger Whole(double x) =>
            x == 0 ? 0 : new BigInteger(Math.ScaleB(x, -LowestBit(x))) << (LowestBit(x) - unit);
        return (
            [.. rows.Select(row => row.Zip(reference, (x, r) => Whole(r) - Whole(Math.Min(x, r))).ToArray())],
            unit * reference.Length
        );
    }

    private static int LowestBit(double x) =>
        Math.ILogB(x) - 52 + BitOperations.TrailingZeroCount((long)Math.ScaleB(x, 52 - Math.ILogB(x)));

    private static double ToDouble(BigInteger whole, int exponent)
    {
        int excess = (int)Math.Max(0, whole.GetBitLength() - 63);
        return Math.ScaleB((long)(whole >> excess), exponent + excess);
    }

    private static BigInteger Alone(BigInteger[] box, IEnumerable<BigInteger[]> others) =>
        box.Aggregate(BigInteger.One, BigInteger.Multiply)
        - Union([.. others.Select(other => box.Zip(other, BigInteger.Min).ToArray())]);

    private static BigInteger Union(BigInteger[][] boxes)
    {
        if (boxes.Length == 0)
            return 0;
        if (boxes[0].Length == 1)
            return boxes.Max(box => box[0]);

        List<BigInteger[]> kept = [];
        foreach (
            BigInteger[] box in boxes
                .OrderByDescending(box => box[0])
                .ThenByDescending(box => box.Aggregate(BigInteger.Add))
        )
            if (!kept.Any(other => Covers(other, box)))
                kept.Add(box);
        return kept.Select((box, i) => box[0] * Alone(box[1..], kept.Take(i).Select(other => other[1..])))
            .Aggregate(BigInteger.Add);
    }

    private static bool Covers(BigInteger[] larger, BigInteger[] smaller)
    {
        for (int j = 0; j < larger.Length; j++)
            if (larger[j] < smaller[j])
                return false;
        return true;
    }
}
