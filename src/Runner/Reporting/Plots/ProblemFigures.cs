using MoeaKit.Core;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>All the plots of one problem. Their size does not grow with the number of runs.</summary>
/// <param name="Scores">The problem's runs.</param>
/// <param name="Best">For a user's problem, the best of all its evaluations; otherwise nothing.</param>
/// <param name="TradeOffs">The plot of those.</param>
/// <param name="Others">The plots that compare algorithms and runs.</param>
/// <param name="Empty">The finished runs that found nothing feasible.</param>
internal sealed record ProblemFigures(
    ProblemScores Scores,
    IReadOnlyList<Solution> Best,
    Figure? TradeOffs,
    IReadOnlyList<Figure> Others,
    IReadOnlyList<PlannedRun> Empty
)
{
    public IEnumerable<Plot> Plots => Others.Prepend(TradeOffs).OfType<Figure>().SelectMany(figure => figure.Plots);

    public static ProblemFigures Of(
        ProblemScores scores,
        Summary summary,
        ResultsFolder folder,
        int jobs,
        Action<string> warn,
        CancellationToken cancellation
    )
    {
        ProblemEntry entry = scores.Problem;
        var traces = new RunTrace[scores.Runs.Count];
        JobPool.ForEach(scores.Runs, jobs, (run, i) =>
        {
            cancellation.ThrowIfCancellationRequested();
            traces[i] = RunTrace.Of(run, scores, folder, warn, cancellation);
        });
        RunTrace[][] algorithms =
        [
            .. entry.Algorithms.Select(algorithm =>
                traces.Where(trace => trace.Scored.Run.Algorithm.Label == algorithm.Label).ToArray()
            ),
        ];

        int objectives = entry.Problem.Objectives.Length;
        var fronts = new FrontPlots(entry.Problem);
        IReadOnlyList<Solution> best = entry.IsOwn
            ? scores.WithoutPenalties(FrontFile.Read(folder.CombinedFrontOf(entry), entry.Problem))
            : [];
        Figure? tradeOffs = best.Count > 0 && objectives > 1 ? TradeOffsOf(entry, fronts, best) : null;
        Figure?[] others =
        [
            objectives > 1 && (traces.Length > 1 || tradeOffs is null)
                ? MedianFronts(scores, fronts, algorithms, folder)
                : null,
            traces.Any(trace => trace.Front.Count > 0) ? ProgressPlot.Of(scores, algorithms) : null,
            objectives == 2 && traces.Length > 1 ? MedianAttainment(entry, fronts, algorithms) : null,
            new(
                BoxPlot.Caption,
                [
                    .. summary
                        .Shown.Where(row => row.Problem == entry.Label)
                        .GroupBy(row => row.Indicator.Label)
                        .Where(rows => rows.Any(row => row.Values.Length > 1))
                        .Select(rows => BoxPlot.Of([.. rows])),
                ]
            ),
        ];
        return new(
            scores,
            best,
            tradeOffs,
            [.. others.OfType<Figure>().Where(figure => figure.Plots.Count > 0)],
            [.. traces.Where(trace => trace.Front.Count == 0).Select(trace => trace.Scored.Run)]
        );
    }

    /// <summary>The indicator that picks a problem's winner and median runs.</summary>
    public static Labelled<Indicator>? LeadingIndicator(ProblemEntry entry) =>
        entry.Indicators.FirstOrDefault(indicator => indicator.Instance.GivesObjectiveValue)
        ?? entry.Indicators.OrderBy(indicator => !indicator.Instance.MeasuresVolume).FirstOrDefault();

    private static Figure TradeOffsOf(ProblemEntry entry, FrontPlots fronts, IReadOnlyList<Solution> best)
    {
        // Where there are several algorithms, their colours would claim solutions that any of them may have found.
        Look look = entry.Algorithms.Count == 1 ? Look.OfAlgorithm(0) : new("#555555");
        string title = $"Trade-offs of {PlotAxis.Shortened(entry.Label)}";
        Plot plot = fronts.Of("trade-offs", title, look, PlottedFront.Of(best), []);
        return new(
            $"The feasible designs that no other evaluation beat in every objective.{fronts.Legend} "
                + "Point at one to see its variables.",
            [plot with { Width = Math.Max(plot.Width, 560), Height = entry.Problem.Objectives.Length == 3 ? 520 : 420 }]
        );
    }

    private static Figure MedianFronts(
        ProblemScores scores,
        FrontPlots plots,
        RunTrace[][] algorithms,
        ResultsFolder folder
    )
    {
        ProblemEntry entry = scores.Problem;
        Labelled<Indicator>? indicator = LeadingIndicator(entry);
        var medians = (
            from pair in algorithms.Index()
            let ranked = pair
                .Item.Where(trace => trace.Front.Count > 0)
                .OrderBy(trace => Merit(trace.Scored, indicator))
                .ToArray()
            where ranked.Length > 0
            let run = ranked[(ranked.Length - 1) / 2].Scored.Run
            select (Look: Look.OfAlgorithm(pair.Index), Run: run, Front: PlottedFront.Of(run, scores, folder))
        ).ToArray();

        // In a plane or a cube the true front gives the panels a common measure, and shared scales would let one stray
        // algorithm shrink all the others.
        bool sharesScales = entry.Problem.TrueFront is null || entry.Problem.Objectives.Length > 3;
        double[][] peers = sharesScales ? [.. medians.SelectMany(median => median.Front.Points)] : [];
        string which =
            entry.Runs == 1
                ? "The front that each algorithm found"
                : $"The front of each algorithm's median run{(indicator is null ? "" : $" by {indicator.Label}")}";
        string among = algorithms.Any(runs => runs.Any(trace => trace.Front.Count == 0))
            ? ", leaving out runs with nothing feasible"
            : "";
        return new(
            $"{which}{among}.{plots.Legend} Point at a solution to see its variables.",
            [
                .. medians.Select(median =>
                    plots.Of(
                        $"front-{median.Run.Algorithm.Label}",
                        Invariant($"{PlotAxis.Shortened(median.Run.Algorithm.Label)} on ")
                            + Invariant($"{PlotAxis.Shortened(entry.Label)}, run {median.Run.Number}"),
                        median.Look,
                        median.Front,
                        peers
                    )
                ),
            ]
        );
    }

    private static double? Merit(ScoredRun run, Labelled<Indicator>? indicator) =>
        indicator is null ? null : run.Scores[indicator.Label].Value * (indicator.Instance.HigherIsBetter ? 1 : -1);

    private static Figure? MedianAttainment(ProblemEntry entry, FrontPlots fronts, RunTrace[][] algorithms)
    {
        var (first, second) = (entry.Problem.Objectives[0], entry.Problem.Objectives[1]);
        var signs = Signs.Of(entry.Problem.Objectives);
        Layer Staircase(RunTrace[] runs, int i)
        {
            (double X, double Y)[] corners =
            [
                .. FrontPlots
                    .Thinned(Attainment.Median([.. runs.Select(run => run.Front)]), 1000)
                    .Select(corner => (signs.Turn(corner.X, 0), signs.Turn(corner.Y, 1))),
            ];
            (double, double)[] steps =
            [
                .. corners.SelectMany(
                    (corner, k) => k == 0 ? [corner] : new[] { (corner.X, corners[k - 1].Y), corner }
                ),
            ];
            return new(corners.Length > 1 ? Mark.Line : Mark.Points, Look.OfAlgorithm(i), steps)
            {
                Legend = PlotAxis.Shortened(entry.Algorithms[i].Label),
            };
        }

        Layer[] curves = [.. algorithms.Select(Staircase).Where(curve => curve.Places.Count > 0)];
        if (curves.Length == 0)
            return null;
        Layer[] layers = [fronts.TruthInPlane, .. curves];
        (double X, double Y)[] places = [.. layers.SelectMany(layer => layer.Places)];
        var plot = new Plot(
            "attainment",
            $"Median attainment on {PlotAxis.Shortened(entry.Label)}",
            PlotAxis.Of(first, places.Select(place => place.X)),
            PlotAxis.Of(second, places.Select(place => place.Y)),
            layers
        );
        return new(
            $"At least half of an algorithm's runs matched or beat each point of its curve.{fronts.Legend}",
            [plot.WithRoomForLegend()]
        );
    }
}
