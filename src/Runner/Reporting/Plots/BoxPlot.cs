namespace MoeaKit.Runner.Reporting;

/// <summary>One indicator's scores on one problem, as Tukey's boxes lying one below another.</summary>
internal static class BoxPlot
{
    public const string Caption =
        "Final scores. A box spans the quartiles, with a bar at the median; "
        + "whiskers reach the last run within 1.5 box lengths, and runs beyond are marked.";

    private const double HalfHeight = 0.3;

    public static Plot Of(SummaryRow[] rows)
    {
        string indicator = rows[0].Indicator.Label;
        var scores = PlotAxis.Around(rows[0].Heading(PlotAxis.Shortened), rows.SelectMany(row => row.Values));
        var algorithms = new PlotAxis("", -0.6, rows.Length - 0.4)
        {
            Categories = [.. rows.Select(row => PlotAxis.Shortened(row.Algorithm.Label)).Reverse()],
        };
        return new(
            $"box-{indicator}",
            $"{PlotAxis.Shortened(indicator)} on {PlotAxis.Shortened(rows[0].Problem)}",
            scores,
            algorithms,
            [
                .. rows.SelectMany(
                    (row, i) => Box(row, rows.Length - 1 - i, Look.OfAlgorithm(i) with { Dash = Dash.Solid })
                ),
            ]
        )
        {
            Height = 100 + 28 * rows.Length,
        };
    }

    private static Layer[] Box(SummaryRow row, double y, Look look)
    {
        double lower = row.LowerQuartile;
        double median = row.Median;
        double upper = row.UpperQuartile;
        if (!double.IsFinite(upper - lower))
            return [];
        double reach = 1.5 * (upper - lower);
        double top = y + HalfHeight;
        double bottom = y - HalfHeight;
        ILookup<bool, double> isWithin = row.Values.ToLookup(value => value >= lower - reach && value <= upper + reach);
        (double, double)[] box = [(lower, bottom), (upper, bottom), (upper, top), (lower, top), (lower, bottom)];
        double[] outliers = FrontPlots.Thinned([.. isWithin[false].Order()], 100);
        string[] quartiles = [SolutionTips.Number(lower), SolutionTips.Number(median), SolutionTips.Number(upper)];
        return
        [
            new(Mark.Area, look, box) { Opacity = 0.3 },
            new(
                Mark.Line,
                look,
                [
                    .. box,
                    Layer.Break,
                    (isWithin[true].Append(lower).Min(), y),
                    (lower, y),
                    Layer.Break,
                    (upper, y),
                    (isWithin[true].Append(upper).Max(), y),
                ]
            )
            {
                Size = 1.2,
            },
            new(Mark.Line, look, [(median, bottom), (median, y), (median, top)])
            {
                Size = 2.6,
                Tips = new(row.Algorithm.Label, ["lower quartile", "median", "upper quartile"], [quartiles], Stride: 3),
            },
            new(Mark.Points, look, [.. outliers.Select(value => (value, y))])
            {
                Size = 5,
                Tips = new(
                    row.Algorithm.Label,
                    [row.Indicator.Label],
                    [.. outliers.Select(value => new[] { SolutionTips.Number(value) })]
                ),
            },
        ];
    }
}
