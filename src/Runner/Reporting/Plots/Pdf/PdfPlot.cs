using OxyPlot;

namespace MoeaKit.Runner.Reporting;

/// <summary>Draws a plot as PDF, laid out afresh for one column of a two-column paper.</summary>
internal static class PdfPlot
{
    /// <summary>A column of 3.5 inches, in points.</summary>
    private const double ColumnPoints = 252;

    public static byte[] Of(Plot plot)
    {
        // A title is wrapped by its length, which is greater where the fonts lack its characters.
        Plot narrow = plot.ForColumn() with { Title = PdfText.Printable(plot.Title) };
        var canvas = new PdfCanvas(narrow.Width, narrow.Height, scale: ColumnPoints / Plot.ColumnWidth);
        PlotModel model = OxyModel.Of(narrow);
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(canvas, new OxyRect(0, 0, narrow.Width, narrow.Height));
        OxyModel.ThrowIfFailed(model);
        return canvas.ToFile();
    }
}
