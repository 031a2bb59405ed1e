using MathNet.Numerics.Statistics;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>Hypervolume against evaluations: each algorithm's median, in a band between its quartiles.</summary>
internal static class ProgressPlot
{
    /// <summary>
    /// Null if no run has a history. <paramref name="algorithms"/> has the runs of each of the problem's algorithms.
    /// </summary>
    public static Figure? Of(ProblemScores scores, RunTrace[][] algorithms)
    {
        bool isVolume = scores.Reference.Count > 1;
        string measure =
            !isVolume ? PlotAxis.TitleOf(scores.Problem.Problem.Objectives[0])
            : RunTrace.IsEstimated(scores) ? "hypervolume (estimated)"
            : "hypervolume";
        List<Layer> layers =
        [
            .. algorithms
                .SelectMany(
                    (runs, i) =>
                        Curve(
                            scores.Problem.Algorithms[i].Label,
                            Look.OfAlgorithm(i),
                            [.. runs.Where(run => run.Progress.Count > 0)]
                        )
                )
                .OrderByDescending(layer => layer.Mark),
        ];
        if (layers.Count == 0)
            return null;

        double end = layers.Max(layer => layer.Places.Max(place => place.X));
        // There are three kinds of broken line, so with more sizes of population than that only the largest is marked.
        layers.AddRange(
            scores
                .BestPossible.BestSets.OrderByDescending(best => best.Key)
                .Take(scores.BestPossible.BestSets.Count <= 3 ? 3 : 1)
                .Select(
                    (best, i) =>
                        new Layer(
                            Mark.Line,
                            Look.Frame with
                            {
                                Dash = (Dash)(1 + i),
                            },
                            [(0, best.Value.Volume), (end, best.Value.Volume)]
                        )
                        {
                            Size = 1.2,
                            Legend = Invariant($"best known {best.Key} points"),
                        }
                )
        );
        var plot = new Plot(
            "progress",
            $"Progress on {PlotAxis.Shortened(scores.Problem.Label)}",
            new("evaluations", 0, 1.03 * end),
            PlotAxis.Around(measure, layers.SelectMany(layer => layer.Places).Select(place => place.Y)),
            layers
        );
        return new(CaptionOf(scores, algorithms, isVolume), [plot.WithRoomForLegend()]);
    }

    private static string CaptionOf(ProblemScores scores, RunTrace[][] algorithms, bool isVolume)
    {
        int lacking = algorithms.Sum(runs => runs.Count(run => run.Progress.Count == 0));
        return (
                isVolume
                    ? "Hypervolume to the reference point "
                        + $"({string.Join(", ", scores.Reference.Select(SolutionTips.Number))}), "
                        + "in the objectives' own units"
                    : "The best value found"
            )
            + (
                algorithms.Any(runs => runs.Length > 1)
                    ? ": the median of the runs, in a band between their quartiles."
                    : "."
            )
            + (
                RunTrace.IsEstimated(scores)
                    ? Invariant($" These are Monte Carlo estimates from {RunTrace.Samples:N0} samples.")
                    : ""
            )
            + (lacking > 0 ? $" It leaves out {Numbers.Count(lacking, "run")} with no history to draw." : "");
    }

    private static Layer[] Curve(string label, Look look, RunTrace[] runs)
    {
        if (runs.Length == 0)
            return [];
        double start = runs.Max(run => run.Progress[0].Evaluations);
        double[] moments =
        [
            start,
            .. runs.MaxBy(run => run.Progress[^1].Evaluations)!
                .Progress.Select(moment => moment.Evaluations)
                .Where(moment => moment > start),
        ];
        double[][] values = [.. moments.Select(moment => runs.Select(run => run.At(moment)).Order().ToArray())];
        (double X, double Y)[] Quantile(double share) =>
            [
                .. moments.Zip(values, (x, sorted) =>
                    (x, SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7))
                ),
            ];

        (double X, double Y)[] lower = Quantile(0.25);
        (double X, double Y)[] median = Quantile(0.5);
        (double X, double Y)[] upper = Quantile(0.75);
        string legend = PlotAxis.Shortened(label);
        return
        [
            new(Mark.Area, look, [.. lower, .. upper.AsEnumerable().Reverse()]) { Opacity = 0.18, Legend = legend },
            new(moments.Length > 1 ? Mark.Line : Mark.Points, look, median)
            {
                Legend = legend,
                Tips = new(
                    label,
                    ["evaluations", "lower quartile", "median", "upper quartile"],
                    [
                        .. moments.Select(
                            (x, i) =>
                                new[] { x, lower[i].Y, median[i].Y, upper[i].Y }.Select(SolutionTips.Number).ToArray()
                        ),
                    ]
                ),
            },
        ];
    }
}
