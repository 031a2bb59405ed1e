using MoeaKit.Indicators;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Measuring;

/// <summary>Copies the caller's points, which lie one after another.</summary>
internal static unsafe class Sets
{
    // From about this length the runtime gives an array fresh pages, which can cost as much as measuring the set.
    private const int Large = 10_000;

    [ThreadStatic]
    private static WeakReference<double[]>? lastCopy;

    public static PointSet Copy(double* start, int count, int objectives, string name) =>
        count == 0 && objectives == 0
            ? PointSet.From([])
            : PointSet.From(Values(start, count, objectives, name), objectives);

    /// <summary>The set that a call measures. The thread's next such set may take over its memory.</summary>
    public static PointSet Measured(double* start, int count, int objectives)
    {
        ReadOnlySpan<double> values = Values(start, count, objectives, "points");
        if (values.Length < Large || objectives > PointSet.MaxObjectives)
            return Copy(start, count, objectives, "points");

        if (lastCopy is null || !lastCopy.TryGetTarget(out double[]? copy) || copy.Length != values.Length)
        {
            copy = GC.AllocateUninitializedArray<double>(values.Length);
            lastCopy = new(copy);
        }
        values.CopyTo(copy);
        return PointSet.Checked(copy, objectives);
    }

    private static Span<double> Values(double* start, int count, int objectives, string name)
    {
        long length = (long)Caller.Size(count, "number of points") * Caller.Size(objectives, "number of objectives");
        return Caller.Array(start, length, name);
    }
}
