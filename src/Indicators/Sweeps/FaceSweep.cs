using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// The part of each point's face across one objective that no earlier point hides, as rectangles. Drawn out to the
/// reference they are disjoint boxes, and their area is the slope of the volume: T. Glasmachers, "Optimized
/// Approximation Sets for Low-dimensional Benchmark Pareto Fronts". O(n log n). A face in two objectives is given a y
/// from 0 to 1.
/// </summary>
internal static class FaceSweep
{
    /// <summary>The x and y of a face are the objectives after <paramref name="across"/>, taken in a cycle.</summary>
    public static List<Face> Faces(in Job job, int across)
    {
        int count = job.Count;
        int objectives = job.Objectives;
        int xColumn = (across + 1) % objectives;
        int yColumn = (across + 2) % objectives;
        using var column = new SortedColumn(count, job.CancellationToken);
        using var ranks = new Scratch<int>(count);
        using var words = new Scratch<ulong>(RankSet.WordsFor(count));
        using var steps = new Scratch<Staircase.Step>(count + 2);
        SpaceSweep.Rank(column.Sort(job.Values, objectives, xColumn), ranks.Span, job.CancellationToken);

        var staircase = new Staircase(
            steps.Span,
            new RankSet(words.Span, count),
            job.Reference[xColumn],
            objectives == 2 ? 1 : job.Reference[yColumn]
        );
        List<Face> faces = new((objectives - 1) * count);
        foreach (ref readonly SortedColumn.Entry entry in column.Sort(job.Values, objectives, across))
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            int point = entry.Point;
            int rank = ranks.Span[point];
            double x = job[point][xColumn];
            double y = objectives == 2 ? 0 : job[point][yColumn];
            staircase.ListGain(point, rank, x, y, faces);
            staircase.Add(rank, x, y);
        }
        return faces;
    }

    internal readonly record struct Face(int Point, double Left, double Right, double Bottom, double Top);
}
