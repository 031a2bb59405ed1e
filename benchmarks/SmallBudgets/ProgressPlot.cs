using MoeaKit.Benchmarks.Reporting;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace MoeaKit.Benchmarks.SmallBudgets;

/// <summary>For each optimiser, its share of the best hypervolume after each evaluation.</summary>
internal sealed record ProgressPlot(string Title, IReadOnlyList<(string Name, double[] Shares)> Curves) : Plot(Title)
{
    private const int LabelledAt = 45;
    private const int Above = -14;
    private const int Below = 18;

    private static readonly (string Colour, LineStyle Line, int LabelOffset)[] Styles =
    [
        ("#0072B2", LineStyle.Solid, Above),
        ("#009E73", LineStyle.Solid, Below),
        ("#666666", LineStyle.Solid, Below),
        ("#D55E00", LineStyle.Dash, Below),
        ("#B07A00", LineStyle.Dash, Above),
    ];

    public override string ToSvg(Table table)
    {
        PlotModel model = NewModel();
        model.PlotMargins = new OxyThickness(60, 0, 20, 50);
        model.Axes.Add(Axis(AxisPosition.Bottom, "Evaluations", maximum: Contest.Evaluations));
        model.Axes.Add(Axis(AxisPosition.Left, "Share of the best hypervolume", maximum: 1));
        foreach (((string name, double[] shares), (string colour, LineStyle style, int offset)) in Curves.Zip(Styles))
        {
            LineSeries line = new() { Color = OxyColor.Parse(colour), LineStyle = style };
            line.Points.AddRange(shares.Select((share, i) => new DataPoint(i + 1, share)));
            model.Series.Add(line);
            model.Annotations.Add(
                new TextAnnotation
                {
                    Text = name,
                    TextColor = line.Color,
                    TextPosition = line.Points[LabelledAt],
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    Offset = new ScreenVector(0, offset),
                    StrokeThickness = 0,
                }
            );
        }
        return SvgExporter.ExportToString(model, 760, 440, isDocument: false);
    }

    private static LinearAxis Axis(AxisPosition position, string title, double maximum) =>
        new()
        {
            Position = position,
            Title = title,
            Minimum = 0,
            Maximum = maximum,
            AxisTitleDistance = 14,
            MajorGridlineStyle = LineStyle.Dot,
        };
}
