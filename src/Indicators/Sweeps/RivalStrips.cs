using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MoeaKit.Indicators.Pivot;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// The part of a box in x, y and z that a few rivals leave uncovered. Each rival starts a strip along x, and every
/// strip is swept up z in a lane of its own, so there is no sort and no branch. O(k²), and no term is negative.
/// </summary>
internal readonly unsafe struct RivalStrips : IDisposable
{
    private const int Lanes = 4;
    private const int StripsAtOnce = 2 * Lanes;

    private readonly AlignedScratch<double> memory;
    private readonly long* ranks;
    private readonly double* lefts;
    private readonly double* heights;
    private readonly double* rises;

    public RivalStrips(int mostRivals)
    {
        int length = mostRivals + StripsAtOnce;
        memory = new AlignedScratch<double>(4 * length);
        ranks = (long*)memory.Items;
        lefts = memory.Items + length;
        heights = lefts + length;
        rises = heights + length;
    }

    /// <summary>
    /// Rivals come in order of z, clipped to the box. The last is the box's own corner, at its ceiling.
    /// </summary>
    /// <param name="rival">Its number, from 0.</param>
    /// <param name="rank">Its rank in x, which breaks ties.</param>
    /// <param name="left">Its x.</param>
    /// <param name="height">Its y above the box's.</param>
    /// <param name="rise">Its z above the rival before, or above the box's floor.</param>
    [MethodImpl(Compile.Inline)]
    public void Set(int rival, int rank, double left, double height, double rise)
    {
        ranks[rival] = rank;
        lefts[rival] = left;
        heights[rival] = height;
        rises[rival] = rise;
    }

    [MethodImpl(Compile.Inline)]
    public double Uncovered(int count, double right, double height)
    {
        // Spare lanes hold strips of no width, beyond all the others.
        for (int spare = count; spare < count + StripsAtOnce; spare += Lanes)
        {
            Vector256.Create(long.MaxValue).Store(ranks + spare);
            Vector256.Create(right).Store(lefts + spare);
        }

        Vector256<double> volumes = default;
        for (nint start = 0; start < count; start += StripsAtOnce)
        {
            Strips first = new(ranks + start, right, height);
            Strips second = new(ranks + start + Lanes, right, height);
            for (nint i = 0; i < count; i++)
            {
                Vector256<long> rank = Vector256.Create(ranks[i]);
                Vector256<double> left = Vector256.Create(lefts[i]);
                Vector256<double> top = Vector256.Create(heights[i]);
                Vector256<double> rise = Vector256.Create(rises[i]);
                first.Meet(rank, left, top, rise);
                second.Meet(rank, left, top, rise);
            }
            volumes += first.Volumes(lefts + start) + second.Volumes(lefts + start + Lanes);
        }
        return Vector256.Sum(volumes);
    }

    public void Dispose() => memory.Dispose();

    /// <summary>Four strips: where each ends, how much of its height is uncovered, and its section so far.</summary>
    [method: MethodImpl(Compile.Inline)]
    private struct Strips(long* start, double right, double height)
    {
        private readonly Vector256<long> ranks = Vector256.Load(start);
        private Vector256<double> rights = Vector256.Create(right);
        private Vector256<double> heights = Vector256.Create(height);
        private Vector256<double> sections;

        /// <summary>A rival to the right may end a strip. Any other lowers it.</summary>
        [MethodImpl(Compile.Inline)]
        public void Meet(Vector256<long> rank, Vector256<double> left, Vector256<double> top, Vector256<double> rise)
        {
            Vector256<double> isBeyond = Vector256.GreaterThan(rank, ranks).AsDouble();
            sections += heights * rise;
            rights = Vector256.ConditionalSelect(isBeyond, Vector256.MinNative(rights, left), rights);
            heights = Vector256.ConditionalSelect(isBeyond, heights, Vector256.MinNative(heights, top));
        }

        [MethodImpl(Compile.Inline)]
        public readonly Vector256<double> Volumes(double* lefts) => sections * (rights - Vector256.Load(lefts));
    }
}
