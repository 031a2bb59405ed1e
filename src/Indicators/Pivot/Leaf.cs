using System.Numerics;
using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// Inclusion-exclusion over k boxes that share a corner, in O(d 2^k). The subsets of the first few boxes lie across the
/// lanes of four registers of type <typeparamref name="TRegister"/>, and those of the others down a table.
/// </summary>
[SkipLocalsInit]
internal readonly unsafe struct Leaf<T, TRegister>(int objectives, int maxBoxes) : IDisposable
    where T : unmanaged, ILanes<T>
    where TRegister : unmanaged, ILanes<TRegister>
{
    /// <summary>The most boxes whose subsets fit in the registers.</summary>
    public const int Padding = 5;
    private const double Out = double.PositiveInfinity;

    private readonly AlignedScratch<T> table = new(1 << Math.Max(0, maxBoxes - InRegisters));
    private readonly AlignedScratch<TRegister> columns = new(4 * objectives);

    private static int InLanes
    {
        [MethodImpl(Compile.Inline)]
        get =>
            TRegister.Count == 8 ? 3
            : TRegister.Count == 4 ? 2
            : 1;
    }

    private static int InRegisters
    {
        [MethodImpl(Compile.Inline)]
        get => InLanes + 2;
    }

    /// <summary>
    /// Measures a part of <paramref name="box"/>. Every box is given by its sides, and <paramref name="boxes"/> has
    /// room for at least <see cref="Padding"/>. The <paramref name="magnitude"/> is the sum of the terms without their
    /// signs, to which the rounding error is proportional.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public double Measure<TPart>(T* boxes, int count, T box, out double magnitude)
        where TPart : struct, IPart
    {
        if (count > 2)
        {
            table.Items[0] = box;
            return SumSubsets<TPart>(boxes, count, out magnitude);
        }

        double union = count == 0 ? 0 : T.Product(boxes[0]);
        if (count == 2)
            union += T.Product(boxes[1]) - T.Product(T.Min(boxes[0], boxes[1]));
        double whole = TPart.IsCovered ? 0 : T.Product(box);
        magnitude = whole + 3 * union;
        return TPart.IsCovered ? union : whole - union;
    }

    public void Dispose()
    {
        table.Dispose();
        columns.Dispose();
    }

    [MethodImpl(Compile.Inline)]
    private static TRegister Lanes(ReadOnlySpan<double> values) =>
        Unsafe.As<double, TRegister>(ref Unsafe.AsRef(in values[0]));

    [MethodImpl(Compile.Hot)]
    private double SumSubsets<TPart>(T* boxes, int count, out double magnitude)
        where TPart : struct, IPart
    {
        for (int i = count; i < InRegisters; i++)
            boxes[i] = default;
        T* rows = table.Items;
        int rowCount = 1;
        for (int i = InRegisters; i < count; i++, rowCount *= 2)
        {
            T box = boxes[i];
            for (int s = 0; s < rowCount; s++)
                rows[rowCount + s] = T.Min(rows[s], box);
        }

        // The empty subset's term is the whole box, which is no part of a union.
        TRegister first = TPart.IsCovered ? Lanes([0, 1, 1, 1, 1, 1, 1, 1]) : TRegister.All(1);
        TRegister unsigned = default;
        TRegister sum = FillColumns((double*)boxes, first, ref unsigned);
        if (rowCount > 1)
            sum += SumRows(rowCount, ref unsigned);

        magnitude = TRegister.Sum(unsigned);
        double signed = TRegister.Sum(sum * Lanes([1, -1, -1, 1, -1, 1, 1, -1]));
        return TPart.IsCovered ? -signed : signed;
    }

    /// <summary>
    /// Lays out the sides of the first boxes' subsets, objective by objective, and sums those subsets' terms.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private TRegister FillColumns(double* sides, TRegister first, ref TRegister unsigned)
    {
        TRegister* column = columns.Items;
        double* whole = (double*)table.Items;
        TRegister p0 = first;
        TRegister p1 = TRegister.All(1);
        TRegister p2 = p1;
        TRegister p3 = p1;
        for (double* end = sides + objectives; sides < end; sides++, whole++, column += 4)
        {
            TRegister c0 = TRegister.Min(
                TRegister.All(*whole),
                TRegister.Max(TRegister.All(sides[0]), Lanes([Out, 0, Out, 0, Out, 0, Out, 0]))
            );
            if (InLanes > 1)
                c0 = TRegister.Min(
                    c0,
                    TRegister.Max(TRegister.All(sides[T.Count]), Lanes([Out, Out, 0, 0, Out, Out, 0, 0]))
                );
            if (InLanes > 2)
                c0 = TRegister.Min(
                    c0,
                    TRegister.Max(TRegister.All(sides[2 * T.Count]), Lanes([Out, Out, Out, Out, 0, 0, 0, 0]))
                );
            TRegister last = TRegister.All(sides[(InLanes + 1) * T.Count]);
            TRegister c1 = TRegister.Min(c0, TRegister.All(sides[InLanes * T.Count]));
            TRegister c2 = TRegister.Min(c0, last);
            TRegister c3 = TRegister.Min(c1, last);
            p0 *= column[0] = c0;
            p1 *= column[1] = c1;
            p2 *= column[2] = c2;
            p3 *= column[3] = c3;
        }
        unsigned = p0 + p1 + (p2 + p3);
        return p0 - p1 - (p2 - p3);
    }

    /// <summary>Sums the terms of every row but the first, which <see cref="FillColumns"/> has done.</summary>
    [MethodImpl(Compile.Inline)]
    private TRegister SumRows(int rowCount, ref TRegister unsigned)
    {
        TRegister sum = default;
        TRegister* start = columns.Items;
        TRegister* end = start + 4 * objectives;
        for (int s = 1; s < rowCount; s++)
        {
            double* row = (double*)(table.Items + s);
            TRegister p0 = TRegister.All(1);
            TRegister p1 = p0;
            TRegister p2 = p0;
            TRegister p3 = p0;
            for (TRegister* column = start; column < end; column += 4, row++)
            {
                TRegister side = TRegister.All(*row);
                p0 *= TRegister.Min(side, column[0]);
                p1 *= TRegister.Min(side, column[1]);
                p2 *= TRegister.Min(side, column[2]);
                p3 *= TRegister.Min(side, column[3]);
            }
            sum += (p0 - p1 - (p2 - p3)) * TRegister.All(1 - 2 * (BitOperations.PopCount((uint)s) & 1));
            unsigned += p0 + p1 + (p2 + p3);
        }
        return sum;
    }
}
