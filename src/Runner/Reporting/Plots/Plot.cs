namespace MoeaKit.Runner.Reporting;

/// <summary>
/// A flat picture of points, lines, areas and words, which the page and the files all draw. None of its text is markup.
/// </summary>
/// <param name="Name">What its file is called, among its problem's plots.</param>
/// <param name="Title">What stands above it.</param>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Layers">What is drawn, from the back to the front.</param>
internal sealed record Plot(string Name, string Title, PlotAxis X, PlotAxis Y, IReadOnlyList<Layer> Layers)
{
    public const int TitleSize = 13;
    public const int LegendSize = 11;

    /// <summary>The width at which, shrunk to a column of 3.5 inches, the smallest text has 7 points.</summary>
    public const int ColumnWidth = 360;

    public IReadOnlyList<Annotation> Annotations { get; init; } = [];

    /// <summary>In pixels. The page fits the width to the window, and takes this one only as a hint.</summary>
    public int Width { get; init; } = 520;

    /// <summary>The width below which its labels would run into each other.</summary>
    public int LeastWidth { get; init; }

    public int Height { get; init; } = 380;

    /// <summary>The title, wrapped with a tenth to spare, since it is bold.</summary>
    public IReadOnlyList<string> TitleLines => TextMetrics.Wrapped(Title, TitleSize, 0.9 * Width);

    /// <summary>Taller by the rows of its legend, whose room both libraries take from the axes.</summary>
    public Plot WithRoomForLegend() => this with { Height = Height + LegendHeight() };

    /// <summary>As narrow as a paper's column, or as it can be, with text of the same size.</summary>
    public Plot ForColumn()
    {
        // Anything lower would crowd the labels of its scales. One that places its own labels keeps its height.
        const int Low = 290;
        int width = Math.Max(ColumnWidth, LeastWidth);
        int height = Height - LegendHeight();
        if (Y.Categories is null && LeastWidth == 0 && height > Low)
            height = Math.Max(Low, height * width / Width);
        return (this with { Width = width, Height = height }).WithRoomForLegend();
    }

    private int LegendHeight()
    {
        const int Margins = 70;
        const int Symbol = 45;
        const int Row = 19;
        double[] widths =
        [
            .. from layer in Layers
            where layer.Mark != Mark.Area && layer.Legend is not null
            select Symbol + TextMetrics.WidthOf(layer.Legend!, LegendSize),
        ];
        int columns = Math.Max(1, (int)((Width - Margins) / widths.DefaultIfEmpty(Symbol).Max()));
        return Row * ((widths.Length + columns - 1) / columns);
    }
}

internal enum Mark
{
    Points,
    Line,
    Area,
}

/// <summary>Marks of one kind and look. A place that is NaN breaks a line.</summary>
internal sealed record Layer(Mark Mark, Look Look, IReadOnlyList<(double X, double Y)> Places)
{
    public static readonly (double X, double Y) Break = (double.NaN, double.NaN);

    /// <summary>A point's diameter or a line's width, in pixels.</summary>
    public double Size { get; init; } = Mark == Mark.Points ? 6 : 1.6;

    public double Opacity { get; init; } = 1;

    /// <summary>
    /// The legend's entry that it belongs to. An area is shown and hidden with its entry, but does not stand for it.
    /// </summary>
    public string? Legend { get; init; }

    public Tips? Tips { get; init; }
}

/// <summary>What hovering shows: a row of values for every <paramref name="Stride"/> places of a layer.</summary>
internal sealed record Tips(string Heading, IReadOnlyList<string> Names, IReadOnlyList<string[]> Rows, int Stride = 1);

/// <summary>Words at a place. The anchor is the side of the text that lies there.</summary>
internal sealed record Annotation(string Text, double X, double Y, Anchor Anchor = Anchor.Center, int Size = 11);

internal enum Anchor
{
    Left,
    Center,
    Right,
}

/// <summary>Plots that share a caption.</summary>
internal sealed record Figure(string Caption, IReadOnlyList<Plot> Plots);
