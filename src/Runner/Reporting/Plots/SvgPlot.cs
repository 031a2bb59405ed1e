using OxyPlot;

namespace MoeaKit.Runner.Reporting;

/// <summary>Draws a plot as SVG, with OxyPlot.</summary>
internal static class SvgPlot
{
    public static string Of(Plot plot)
    {
        var exporter = new SvgExporter
        {
            Width = plot.Width,
            Height = plot.Height,
            IsDocument = true,
            // Many editors and converters ignore dominant-baseline, which the workaround avoids.
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new TextWidths(),
        };
        PlotModel model = OxyModel.Of(plot);
        string svg = exporter.ExportToString(model);
        OxyModel.ThrowIfFailed(model);
        return svg.ReplaceLineEndings("\n");
    }

    /// <summary>OxyPlot's own widths are too narrow, so that labels are cut off.</summary>
    private sealed class TextWidths() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            string[] lines = text.Split('\n');
            return new(
                lines.Max(line => TextMetrics.WidthOf(line, fontSize)),
                fontSize * (lines.Length == 1 ? 0.9 : 1.15 * lines.Length)
            );
        }
    }
}
