using OxyPlot;

namespace MoeaKit.Benchmarks.Reporting;

/// <summary>The picture that goes with a table.</summary>
internal abstract record Plot(string Title)
{
    public abstract string ToSvg(Table table);

    protected PlotModel NewModel() =>
        new()
        {
            Title = Title,
            TitleFontSize = 15,
            DefaultFont = "Helvetica, Arial, sans-serif",
            Background = OxyColors.White,
        };
}
