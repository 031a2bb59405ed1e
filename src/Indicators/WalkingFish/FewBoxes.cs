using System.Runtime.Intrinsics;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// The base case for up to five boxes: inclusion-exclusion, with the four subsets of the first two boxes across a
/// vector's lanes.
/// </summary>
internal static class FewBoxes
{
    public const int Most = 5;

    /// <summary>The volume of the union of the first <paramref name="count"/> boxes.</summary>
    public static double Volume(BoxSet boxes, int count)
    {
        if (count <= 1)
            return count == 0 ? 0 : boxes.VolumeOf(boxes[0]);

        // A missing box repeats the first, which leaves the union as it is.
        ReadOnlySpan<double> first = boxes[0][..boxes.Sides];
        ReadOnlySpan<double> second = boxes[1];
        ReadOnlySpan<double> third = boxes[count > 2 ? 2 : 0];
        ReadOnlySpan<double> fourth = boxes[count > 3 ? 3 : 0];
        ReadOnlySpan<double> fifth = boxes[count > 4 ? 4 : 0];
        Vector256<double> withoutFirst = Vector256.Create(double.MaxValue, 0, double.MaxValue, 0);
        Vector256<double> withoutSecond = Vector256.Create(double.MaxValue, double.MaxValue, 0, 0);

        // Each product is named for which of the third, fourth and fifth boxes it takes. The empty subset's lane stays
        // 0.
        Vector256<double> none = Vector256.Create(0.0, 1, 1, 1);
        Vector256<double> c = Vector256<double>.One;
        Vector256<double> d = c;
        Vector256<double> e = c;
        Vector256<double> cd = c;
        Vector256<double> ce = c;
        Vector256<double> de = c;
        Vector256<double> cde = c;
        for (int j = 0; j < first.Length; j++)
        {
            Vector256<double> pair = Vector256.MinNative(
                Vector256.MaxNative(Vector256.Create(first[j]), withoutFirst),
                Vector256.MaxNative(Vector256.Create(second[j]), withoutSecond)
            );
            Vector256<double> withC = Vector256.MinNative(pair, Vector256.Create(third[j]));
            Vector256<double> withD = Vector256.MinNative(pair, Vector256.Create(fourth[j]));
            Vector256<double> withE = Vector256.MinNative(pair, Vector256.Create(fifth[j]));
            Vector256<double> withCD = Vector256.MinNative(withC, withD);
            none *= pair;
            c *= withC;
            d *= withD;
            e *= withE;
            cd *= withCD;
            ce *= Vector256.MinNative(withC, withE);
            de *= Vector256.MinNative(withD, withE);
            cde *= Vector256.MinNative(withCD, withE);
        }
        return Vector256.Dot(none - c - (d - cd) - (e - ce - (de - cde)), Vector256.Create(-1.0, 1, 1, -1));
    }
}
