using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Distances between the members of a full population, in objectives scaled by its range. Each objective is a column,
/// so that one member's nearest neighbour takes a single vectorised pass, O(m N). It is found on demand, and kept until
/// a member changes.
/// </summary>
internal sealed class MemberDistances
{
    /// <summary>
    /// A range below this share of the values themselves is rounding noise, which scaling would make as loud as the
    /// rest.
    /// </summary>
    private const double Noise = 1e-14;

    /// <summary>
    /// The coordinate of failures and of the columns' padding: so far outside the unit cube that it is nobody's
    /// neighbour.
    /// </summary>
    private const float Far = 1e6f;

    private const float Unknown = -1;

    /// <summary>Added to a squared distance that divides, since members may coincide.</summary>
    private const float Tiny = 1e-12f;

    private readonly Solution?[] members;
    private readonly Extent[] extents;
    private readonly float[][] columns;
    private readonly bool[] isStale;
    private readonly float[] isolation;
    private readonly int[] nearest;
    private bool hasChanged;

    public MemberDistances(int size, int objectives)
    {
        int padded = (size + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;
        members = new Solution?[size];
        isolation = new float[size];
        extents = new Extent[objectives];
        nearest = new int[size];
        columns = [.. extents.Select(_ => Enumerable.Repeat(Far, padded).ToArray())];
        isStale = [.. extents.Select(_ => true)];
    }

    public Solution this[int seat]
    {
        get => members[seat]!;
        set
        {
            Solution? leaver = members[seat];
            (members[seat], hasChanged) = (value, true);
            for (int j = 0; j < columns.Length; j++)
            {
                isStale[j] = isStale[j] || !IsInside(value, j) || !IsInside(leaver, j);
                if (!isStale[j])
                    columns[j][seat] = Coordinate(value, j);
            }
        }
    }

    /// <summary>The squared distance from a member to its nearest neighbour.</summary>
    public float Isolation(int seat)
    {
        if (hasChanged)
            Refresh();
        if (isolation[seat] == Unknown)
            (nearest[seat], isolation[seat]) = NearestTo(seat);
        return isolation[seat];
    }

    /// <summary>
    /// A member's isolation over its nearest neighbour's: about 1 wherever spacing is even, however wide.
    /// </summary>
    public float RelativeIsolation(int seat)
    {
        float own = Isolation(seat);
        return own / (Isolation(nearest[seat]) + Tiny);
    }

    /// <summary>
    /// How much better the next better member is in one objective. The best has a whole range before it.
    /// </summary>
    public float GapBelow(int seat, int objective)
    {
        if (hasChanged)
            Refresh();
        float[] column = columns[objective];
        Vector<float> own = new(column[seat]);
        Vector<float> none = new(-1);
        Vector<float> next = none;
        for (int start = 0; start < members.Length; start += Vector<float>.Count)
        {
            var values = new Vector<float>(column, start);
            next = Vector.MaxNative(next, Vector.ConditionalSelect(Vector.LessThan(values, own), values, none));
        }
        return column[seat] + LeastLane(-next);
    }

    public float SquaredDistance(int first, int second)
    {
        if (hasChanged)
            Refresh();
        float sum = 0;
        foreach (float[] column in columns)
            sum += (column[first] - column[second]) * (column[first] - column[second]);
        return sum;
    }

    /// <summary>Of equally near members it gives the first, whatever the width of the vectors.</summary>
    private (int Seat, float SquaredDistance) NearestTo(int seat)
    {
        Vector<int> starts = default;
        Vector<float> least = new(float.PositiveInfinity);
        Vector<float> infinite = least;
        for (int start = 0; start < members.Length; start += Vector<float>.Count)
        {
            Vector<int> isSelf = Vector.Equals(Vector<int>.Indices, new Vector<int>(seat - start));
            Vector<float> sum = Vector.ConditionalSelect(isSelf, infinite, Vector<float>.Zero);
            foreach (float[] column in columns)
            {
                Vector<float> gap = new Vector<float>(column, start) - new Vector<float>(column[seat]);
                sum += gap * gap;
            }
            starts = Vector.ConditionalSelect(Vector.LessThan(sum, least), new Vector<int>(start), starts);
            least = Vector.MinNative(least, sum);
        }
        float distance = LeastLane(least);
        Vector<int> isNearest = Vector.Equals(least, new Vector<float>(distance));
        Vector<float> seats = Vector.ConvertToSingle(starts + Vector<int>.Indices);
        int first = (int)LeastLane(Vector.ConditionalSelect(isNearest, seats, infinite));
        // Only a failure can be nearest to the padding, which is nobody's seat.
        return (Math.Min(first, members.Length - 1), distance);
    }

    /// <summary>It folds halves together, since reading lanes one by one costs as much as a column's pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float LeastLane(Vector<float> lanes)
    {
        Vector256<float> half = lanes.AsVector256();
        if (Vector<float>.Count == 16)
            half = Vector256.MinNative(half, lanes.AsVector512().GetUpper());
        Vector128<float> four = lanes.AsVector128();
        if (Vector<float>.Count >= 8)
            four = Vector128.MinNative(half.GetLower(), half.GetUpper());
        return float.MinNative(float.MinNative(four[0], four[1]), float.MinNative(four[2], four[3]));
    }

    private void Refresh()
    {
        for (int j = 0; j < columns.Length; j++)
            if (isStale[j])
                Rescale(j);
        Array.Fill(isolation, Unknown);
        hasChanged = false;
    }

    private void Rescale(int objective)
    {
        double min = double.PositiveInfinity;
        double max = double.NegativeInfinity;
        foreach (Solution? member in members)
        {
            if (member!.IsFailed)
                continue;
            double value = member.Minimized[objective];
            if (value < min)
                min = value;
            if (value > max)
                max = value;
        }
        var extent = new Extent(min, max);
        extents[objective] = extent.HalfRange > Noise * Math.Abs(max) ? extent : new Extent(min, min);
        for (int seat = 0; seat < members.Length; seat++)
            columns[objective][seat] = Coordinate(members[seat]!, objective);
        isStale[objective] = false;
    }

    private bool IsInside(Solution? member, int objective) =>
        member is not null
        && member.Minimized[objective] > extents[objective].Min
        && member.Minimized[objective] < extents[objective].Max;

    private float Coordinate(Solution member, int objective) =>
        member.IsFailed ? Far : (float)extents[objective].Share(member.Minimized[objective]);
}
