using System.Globalization;
using System.Text;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace MoeaKit.Runner.Reporting;

/// <summary>A plot as OxyPlot describes one, to be drawn as SVG or PDF.</summary>
internal static class OxyModel
{
    public static PlotModel Of(Plot plot)
    {
        var model = new PlotModel
        {
            Title = string.Join('\n', plot.TitleLines.Select(Plain)),
            TitleFontSize = Plot.TitleSize,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            DefaultFont = "Helvetica, Arial, sans-serif",
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            TextColor = OxyColor.Parse(Look.Ink.Color),
            PlotAreaBorderThickness = new(0),
            Padding = new(8, 8, plot.X.Title is null ? 8 : 18, 8),
            Axes = { AxisOf(plot.X, AxisPosition.Bottom), AxisOf(plot.Y, AxisPosition.Left) },
        };
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = Plot.LegendSize,
                LegendSymbolLength = 22,
                LegendItemSpacing = 12,
                LegendLineSpacing = 4,
                LegendPadding = 2,
            }
        );
        foreach (Layer layer in plot.Layers)
            Add(model, layer);
        foreach (Annotation words in plot.Annotations)
            model.Annotations.Add(TextOf(words));
        return model;
    }

    /// <summary>OxyPlot draws an error's text in place of the plot, and does not throw.</summary>
    public static void ThrowIfFailed(PlotModel model)
    {
        if (model.GetLastPlotException() is { } error)
            throw new InvalidOperationException($"'{model.Title}' could not be drawn.", error);
    }

    private static Axis AxisOf(PlotAxis axis, AxisPosition position)
    {
        Axis drawn = axis.IsLog ? new LogarithmicAxis() : new LinearAxis();
        drawn.Position = position;
        drawn.IsAxisVisible = axis.Title is not null;
        drawn.Title = string.IsNullOrEmpty(axis.Title) ? null : Plain(axis.Title);
        drawn.Minimum = axis.Min;
        drawn.Maximum = axis.Max;
        drawn.FontSize = 11;
        drawn.AxisTitleDistance = 8;
        drawn.IntervalLength = position == AxisPosition.Bottom ? 70 : 45;
        drawn.AxislineStyle = LineStyle.Solid;
        drawn.AxislineColor = OxyColor.Parse(Look.Frame.Color);
        drawn.TicklineColor = OxyColor.Parse(Look.Frame.Color);
        drawn.MajorTickSize = 4;
        drawn.MinorTickSize = 0;
        drawn.MajorGridlineStyle = axis.Categories is null ? LineStyle.Solid : LineStyle.None;
        drawn.MajorGridlineColor = OxyColor.Parse(Look.Grid.Color);
        drawn.MajorStep = axis.Categories is null ? double.NaN : 1;
        drawn.LabelFormatter = axis.Categories is { } names
            ? value => Plain(names.ElementAtOrDefault((int)Math.Round(value)) ?? "")
            : axis.Label;
        return drawn;
    }

    private static void Add(PlotModel model, Layer layer)
    {
        OxyColor color = OxyColor.FromAColor((byte)(255 * layer.Opacity), OxyColor.Parse(layer.Look.Color));
        string? legend = layer.Legend is null ? null : Plain(layer.Legend);
        IEnumerable<DataPoint> places = layer.Places.Select(place => new DataPoint(place.X, place.Y));
        if (layer.Mark == Mark.Area)
        {
            var area = new PolygonAnnotation
            {
                Fill = color,
                StrokeThickness = 0,
                Layer = AnnotationLayer.BelowSeries,
                EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
            };
            area.Points.AddRange(places);
            model.Annotations.Add(area);
            return;
        }

        var series = new LineSeries
        {
            Title = legend,
            Color = color,
            StrokeThickness = layer.Size,
            LineStyle = layer.Mark == Mark.Points ? LineStyle.None : StyleOf(layer.Look.Dash),
            MinimumSegmentLength = 0.5,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        series.Points.AddRange(places);
        if (layer.Mark == Mark.Points)
        {
            series.MarkerFill = color;
            series.MarkerSize = layer.Size / 2;
            series.MarkerType = MarkerOf(layer.Look.Shape);
        }
        model.Series.Add(series);
    }

    private static LineStyle StyleOf(Dash dash) =>
        dash switch
        {
            Dash.Dash => LineStyle.Dash,
            Dash.Dot => LineStyle.Dot,
            Dash.DashDot => LineStyle.DashDot,
            _ => LineStyle.Solid,
        };

    private static MarkerType MarkerOf(Shape shape) =>
        shape switch
        {
            Shape.Square => MarkerType.Square,
            Shape.Triangle => MarkerType.Triangle,
            Shape.Diamond => MarkerType.Diamond,
            _ => MarkerType.Circle,
        };

    private static TextAnnotation TextOf(Annotation words) =>
        new()
        {
            Text = Plain(words.Text),
            TextPosition = new(words.X, words.Y),
            FontSize = words.Size,
            StrokeThickness = 0,
            Padding = new(0),
            ClipByXAxis = false,
            ClipByYAxis = false,
            TextVerticalAlignment = VerticalAlignment.Middle,
            TextHorizontalAlignment = words.Anchor switch
            {
                Anchor.Left => HorizontalAlignment.Left,
                Anchor.Right => HorizontalAlignment.Right,
                _ => HorizontalAlignment.Center,
            },
        };

    /// <summary>
    /// Replaces what XML cannot hold, and puts an invisible joiner into what OxyPlot would take for a subscript or
    /// superscript.
    /// </summary>
    private static string Plain(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => IsWritable(rune) ? rune.ToString() : " "))
            .Replace("_{", "_\u2060{", StringComparison.Ordinal)
            .Replace("^{", "^\u2060{", StringComparison.Ordinal);

    private static bool IsWritable(Rune rune) => !Rune.IsControl(rune) && rune.Value is not (0xFFFE or 0xFFFF);
}
