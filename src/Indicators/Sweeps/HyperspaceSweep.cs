using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Pivot;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// The volume in four objectives: A. Guerreiro, C. Fonseca and M. Emmerich, "A Fast Dimension-Sweep Algorithm for the
/// Hypervolume Indicator in Four Dimensions". Along the last objective, each point adds its contribution in the other
/// three to the points before it. O(n² + n k²) for k rivals a point, nearly all in vectors and without branches.
/// </summary>
internal sealed unsafe class HyperspaceSweep : IDisposable
{
    public const int Objectives = 4;

    private const int FewestPoints = 40;
    private const int MostPoints = 16_384;
    private const int Last = Objectives - 1;

    /// <summary>In places scanned and pairs of rivals. Past this, the pivot split is the quicker way.</summary>
    private const int MostWorkPerPoint = 4000;

    private readonly AlignedScratch<SpaceFront.Ranks> ranks;
    private readonly AlignedScratch<int> places;
    private readonly RivalStrips strips;

    /// <summary>By rank, the value in each of the first three objectives. The last rank is the reference's.</summary>
    private readonly AlignedScratch<Corner> values;

    private SpaceFront front;

    private HyperspaceSweep(int count)
    {
        ranks = new(count);
        places = new(count + SpaceFront.SparePlaces);
        strips = new(count);
        values = new(count + 2);
        front = new(count);
    }

    /// <summary>Null for a set that suits the pivot split better, which takes O(n) work to find out.</summary>
    public static double? Volume(in Job job)
    {
        if (job.Count is < FewestPoints or > MostPoints || SeemsMostlyDominated(job))
            return null;
        using var column = new SortedColumn(job.Count, job.CancellationToken);
        using var sweep = new HyperspaceSweep(job.Count);
        for (int j = 0; j < Last; j++)
            sweep.Rank(j, column.Sort(job.Values, Objectives, j), job.Reference[j]);
        return sweep.Run(column.Sort(job.Values, Objectives, Last), job.Reference[Last], job.CancellationToken);
    }

    public void Dispose()
    {
        ranks.Dispose();
        places.Dispose();
        strips.Dispose();
        values.Dispose();
        front.Dispose();
    }

    /// <summary>The split drops such points unsorted. Of two random points, one dominates one time in eight.</summary>
    [MethodImpl(Compile.Hot)]
    private static bool SeemsMostlyDominated(in Job job)
    {
        int comparable = 0;
        for (int i = 1; i < FewestPoints; i++)
            if (Pareto.Dominates(job[i - 1], job[i]) || Pareto.Dominates(job[i], job[i - 1]))
                comparable++;
        return comparable > 1;
    }

    [MethodImpl(Compile.Hot)]
    private void Rank(int objective, ReadOnlySpan<SortedColumn.Entry> sorted, double reference)
    {
        short* rankOf = (short*)ranks.Items + objective;
        double* valueOf = (double*)values.Items + objective;
        for (int k = 0; k < sorted.Length; k++)
        {
            rankOf[Last * sorted[k].Point] = (short)(k + 1);
            valueOf[Last * (k + 1)] = sorted[k].Value;
        }
        valueOf[Last * (sorted.Length + 1)] = reference;
    }

    [MethodImpl(Compile.Hot)]
    private double? Run(ReadOnlySpan<SortedColumn.Entry> sorted, double reference, CancellationToken cancellationToken)
    {
        CompensatedSum volume = default;
        long workLeft = (long)MostWorkPerPoint * sorted.Length;
        foreach (ref readonly SortedColumn.Entry entry in sorted)
        {
            cancellationToken.ThrowIfCancellationRequested();
            SpaceFront.Ranks point = ranks.Items[entry.Point];
            SpaceFront.Ranks corner = front.Enclose(point, out int place);
            bool isDominated = corner.X < point.X;
            int rivals = isDominated ? 0 : front.SelectRivals(corner, places.Items);
            workLeft -= front.Length + rivals * rivals;
            if (workLeft < 0)
                return null;
            if (isDominated)
                continue;

            volume.Add(Contribution(point, corner, rivals) * (reference - entry.Value));
            front.Insert(place, point);
        }
        return volume.Value;
    }

    /// <summary>
    /// What the rivals leave of the box from a point to its corner. Those that it dominates are removed.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private double Contribution(SpaceFront.Ranks point, SpaceFront.Ranks corner, int rivals)
    {
        Corner* valueOf = values.Items;
        double x = valueOf[point.X].X;
        double y = valueOf[point.Y].Y;
        double floor = valueOf[point.Z].Z;
        for (int i = 0; i < rivals; i++)
        {
            int place = places.Items[i];
            SpaceFront.Ranks rival = front[place];
            double left = double.MaxNative(valueOf[rival.X].X, x);
            double height = double.MaxNative(valueOf[rival.Y].Y, y) - y;
            double z = double.MaxNative(valueOf[rival.Z].Z, floor);
            strips.Set(i, rival.X, left, height, z - floor);
            floor = z;
            front.RemoveIfDominated(place, rival, point);
        }
        strips.Set(rivals, point.X, x, height: 0, valueOf[corner.Z].Z - floor);
        return strips.Uncovered(rivals + 1, valueOf[corner.X].X, valueOf[corner.Y].Y - y);
    }

    private readonly record struct Corner(double X, double Y, double Z);
}
