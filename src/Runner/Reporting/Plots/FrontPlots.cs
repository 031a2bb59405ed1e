using MoeaKit.Core;

namespace MoeaKit.Runner.Reporting;

/// <summary>Fronts of one problem over its true front, in the way that suits the number of objectives.</summary>
internal sealed class FrontPlots(Problem problem)
{
    private readonly double[][] truth = problem
        .TrueFront?.Sample(
            problem.Objectives.Length switch
            {
                2 => 600,
                3 => 900,
                _ => 150,
            }
        )
        .ToRows()
        ?? [];

    private int MaxSolutions => problem.Objectives.Length <= 3 ? 600 : 200;

    public string Legend =>
        (problem.Objectives.Length > 3 ? " Each line is a solution." : "")
        + (truth.Length > 0 ? $" The true front is grey. {problem.TrueFront!.Caveat}".TrimEnd() : "");

    public Layer TruthInPlane =>
        new(Mark.Points, Look.Truth, [.. truth.Select(point => (point[0], point[1]))]) { Size = 2.5 };

    /// <summary>At most so many items, evenly spaced, with the first and the last.</summary>
    public static T[] Thinned<T>(IReadOnlyList<T> items, int count) =>
        items.Count <= count
            ? [.. items]
            : [.. Enumerable.Range(0, count).Select(i => items[(int)((long)i * (items.Count - 1) / (count - 1))])];

    /// <summary>
    /// Draws a front on scales that hold it, the true front and the fronts of its <paramref name="peers"/>.
    /// </summary>
    public Plot Of(string name, string title, Look look, PlottedFront front, IEnumerable<double[]> peers)
    {
        int[] shown = RowsToShow(front.Points);
        Tips tips = front.TipsFor(title, problem, shown);
        if (shown.Length < front.Points.Length)
            title += Invariant($" ({shown.Length} of {front.Points.Length:N0} shown)");
        double[][] points = [.. shown.Select(row => front.Points[row])];
        PlotAxis[] axes =
        [
            .. problem.Objectives.Select(
                (objective, j) =>
                    PlotAxis.Of(
                        objective,
                        front.Points.Concat(peers).Concat(truth).Select(point => point[j]),
                        isTight: problem.Objectives.Length > 3
                    )
            ),
        ];
        var found = new Layer(Mark.Points, look, [])
        {
            Size = axes.Length == 2 ? 4.5 : 5.5,
            Opacity = 0.85,
            Tips = tips,
        };
        return axes.Length switch
        {
            2 => new Plot(
                name,
                title,
                axes[0],
                axes[1],
                [TruthInPlane, found with { Places = [.. points.Select(point => (point[0], point[1]))] }]
            )
            {
                Width = 360,
                Height = 310,
            },
            3 => CubePlot.Of(name, title, axes, truth, points, found),
            _ => ParallelPlot.Of(name, title, axes, truth, points, found),
        };
    }

    /// <summary>An even sample, and the best in each objective.</summary>
    private int[] RowsToShow(double[][] points)
    {
        var signs = Signs.Of(problem.Objectives);
        IEnumerable<int> rows = Enumerable.Range(0, points.Length);
        IEnumerable<int> best = problem.Objectives.Select((_, j) => rows.MinBy(row => signs.Turn(points[row][j], j)));
        return [.. Thinned([.. rows.OrderBy(row => points[row][0])], MaxSolutions).Union(best)];
    }
}
