using MoeaKit.Benchmarks.Reporting;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace MoeaKit.Benchmarks.SmallBudgets;

/// <summary>For each optimiser, its share of the best hypervolume after each evaluation.</summary>
internal sealed record ProgressPlot(string Title, IReadOnlyList<(string Name, double[] Shares)> Curves) : Plot(Title)
{
    private static readonly (string Colour, LineStyle Line)[] Styles =
    [
        ("#0072B2", LineStyle.Solid),
        ("#56B4E9", LineStyle.Solid),
        ("#777777", LineStyle.Solid),
        ("#D55E00", LineStyle.Dash),
        ("#E69F00", LineStyle.Dash),
    ];

    public override string ToSvg(Table table)
    {
        PlotModel model = NewModel();
        model.PlotMargins = new OxyThickness(60, 0, 20, 50);
        model.Legends.Add(new Legend { LegendPosition = LegendPosition.TopLeft, LegendSymbolLength = 32 });
        model.Axes.Add(Axis(AxisPosition.Bottom, "Evaluations", maximum: Contest.Evaluations));
        model.Axes.Add(Axis(AxisPosition.Left, "Share of the best hypervolume", maximum: 1));
        foreach (((string name, double[] shares), (string colour, LineStyle style)) in Curves.Zip(Styles))
        {
            LineSeries line = new() { Title = name, Color = OxyColor.Parse(colour), LineStyle = style };
            line.Points.AddRange(shares.Select((share, i) => new DataPoint(i + 1, share)));
            model.Series.Add(line);
        }
        return SvgExporter.ExportToString(model, 760, 440, isDocument: false);
    }

    private static LinearAxis Axis(AxisPosition position, string title, double maximum) => new()
    {
        Position = position,
        Title = title,
        Minimum = 0,
        Maximum = maximum,
        AxisTitleDistance = 14,
        MajorGridlineStyle = LineStyle.Dot,
    };
}
