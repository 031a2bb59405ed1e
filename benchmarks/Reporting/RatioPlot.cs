using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace MoeaKit.Benchmarks.Reporting;

/// <summary>A dot plot of a table's ratios on a log scale: a line for each row, named by its first two cells.</summary>
internal sealed record RatioPlot(string Title, int FirstRatioColumn) : Plot(Title)
{
    private static readonly (OxyColor Colour, MarkerType Marker)[] Styles =
    [
        (OxyColor.Parse("#0072B2"), MarkerType.Circle),
        (OxyColor.Parse("#D55E00"), MarkerType.Square),
        (OxyColor.Parse("#009E73"), MarkerType.Diamond),
    ];

    public override string ToSvg(Table table)
    {
        PlotModel model = NewModel();

        // The SVG exporter guesses text too narrow, so the labels get their room by hand.
        model.PlotMargins = new OxyThickness(185, 0, 20, 50);
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendMargin = 4,
            }
        );
        CategoryAxis rows = new()
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            IsTickCentered = true,
            MajorGridlineStyle = LineStyle.Dot,
        };
        rows.Labels.AddRange(table.Rows.Select(row => $"{row[0]} {row[1]}"));
        model.Axes.Add(rows);
        model.Axes.Add(
            new LogarithmicAxis
            {
                Position = AxisPosition.Bottom,
                Title = "Peer's time ÷ MoeaKit's. Right of 1, MoeaKit is faster. Hollow: at least this.",
                Minimum =
                    table
                        .Rows.SelectMany(row => row.Skip(FirstRatioColumn))
                        .Cast<Figure>()
                        .Select(ratio => ratio.Value)
                        .Append(1)
                        .Min() / 1.5,
                AxisTitleDistance = 14,
                MaximumPadding = 0.05,
                MajorGridlineStyle = LineStyle.Solid,
                ExtraGridlines = [1],
            }
        );
        for (int column = FirstRatioColumn; column < table.Columns.Count; column++)
        {
            model.Series.Add(Dots(table, column, Bound.Exact));
            model.Series.Add(Dots(table, column, Bound.Over));
        }

        return SvgExporter.ExportToString(model, 760, 160 + (20 * table.Rows.Count), isDocument: false);
    }

    private ScatterSeries Dots(Table table, int column, Bound bound)
    {
        (OxyColor colour, MarkerType marker) = Styles[(column - FirstRatioColumn) % Styles.Length];
        ScatterSeries dots = new()
        {
            Title = bound == Bound.Exact ? $"{table.Columns[column]}\u00a0\u00a0" : null,
            MarkerType = marker,
            MarkerSize = 4,
            MarkerStroke = colour,
            MarkerStrokeThickness = 1.5,
            MarkerFill = bound == Bound.Exact ? colour : OxyColors.Transparent,
        };
        for (int row = 0; row < table.Rows.Count; row++)
            if (table.Rows[row][column] is Figure ratio && ratio.Bound == bound)
                dots.Points.Add(new ScatterPoint(ratio.Value, row));
        return dots;
    }
}
