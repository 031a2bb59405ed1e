using System.Globalization;
using System.Text;
using OxyPlot;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// Turns OxyPlot's drawing into PDF operators. Its own PDF exporter neither clips nor encodes text, and the one that
/// replaces it needs native libraries for each system.
/// </summary>
/// <param name="width">In pixels.</param>
/// <param name="height">In pixels.</param>
/// <param name="scale">Points to a pixel.</param>
internal sealed class PdfCanvas(double width, double height, double scale) : ClippingRenderContext
{
    // As shares of the size of the text.
    private const double LineHeight = 1.15;
    private const double Baseline = 0.92;

    private readonly StringBuilder content = new();
    private readonly SortedSet<byte> alphas = [];

    public byte[] ToFile()
    {
        IEnumerable<string> states = alphas.Select(alpha =>
            Invariant($"/A{alpha} << /CA {alpha / 255.0:F3} /ca {alpha / 255.0:F3} >>")
        );
        string resources = $"/Font << {PdfText.Fonts} >> /ExtGState << {string.Join(' ', states)} >>";
        // OxyPlot measures down from the top, and PDF up from the bottom.
        string flip = Invariant($"{scale:F5} 0 0 {-scale:F5} 0 {height * scale:F2} cm 1 j\n");
        return PdfFile.Of(width * scale, height * scale, resources, flip + content);
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count < 2 || !stroke.IsVisible() || thickness <= 0)
            return;
        SetColor(stroke, "RG");
        Write("w 0 J [", thickness);
        Write("] 0 d", [.. (dashArray ?? []).Select(length => length * thickness)]);
        Trace(points, "S");
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count < 2)
            return;
        if (fill.IsVisible())
        {
            SetColor(fill, "rg");
            Trace(points, "f");
        }
        DrawLine([.. points, points[0]], stroke, thickness, edgeRenderingMode, dashArray, lineJoin);
    }

    /// <summary>Round markers are lines of no length with round ends, which take far less room than curves.</summary>
    public override void DrawEllipses(
        IList<OxyRect> rectangles,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    )
    {
        if (rectangles.Count == 0)
            return;
        SetColor(fill, "RG");
        Write("w 1 J [] 0 d", rectangles[0].Width);
        foreach (OxyRect marker in rectangles)
            Trace([marker.Center, marker.Center], "S");
    }

    public override void DrawText(
        ScreenPoint p,
        string? text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        if (string.IsNullOrEmpty(text))
            return;

        // Each alignment is -1, 0 or 1.
        double shareToLeft = ((int)horizontalAlignment + 1) / 2.0;
        double shareAbove = ((int)verticalAlignment + 1) / 2.0;
        double top = -shareAbove * MeasureText(text, fontFamily, fontSize, fontWeight).Height;
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(rotation));
        bool isBold = fontWeight >= FontWeights.Bold;

        SetColor(fill, "rg");
        Write("q");
        Write("cm BT", cos, sin, -sin, cos, p.X, p.Y);
        foreach ((int row, string line) in text.Split('\n').Index())
        {
            double left = -shareToLeft * PdfText.WidthOf(line, fontSize, isBold);
            Write("Tm", 1, 0, 0, -1, left, top + fontSize * (row * LineHeight + Baseline));
            Write(PdfText.Show(line, fontSize, isBold));
        }
        Write("ET Q");
    }

    public override OxySize MeasureText(string? text, string? fontFamily, double fontSize, double fontWeight)
    {
        if (string.IsNullOrEmpty(text))
            return OxySize.Empty;
        string[] lines = text.Split('\n');
        double widest = lines.Max(line => PdfText.WidthOf(line, fontSize, fontWeight >= FontWeights.Bold));
        return new(widest, lines.Length * LineHeight * fontSize);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        OxyRect area = clippingRectangle.Intersect(new(0, 0, width, height));
        Write("q");
        Write("re W n", area.Left, area.Top, area.Width, area.Height);
    }

    protected override void ResetClip() => Write("Q");

    private void SetColor(OxyColor color, string use)
    {
        alphas.Add(color.A);
        Write(Invariant($"{use} /A{color.A} gs"), color.R / 255.0, color.G / 255.0, color.B / 255.0);
    }

    private void Trace(IList<ScreenPoint> points, string paint)
    {
        for (int i = 0; i < points.Count; i++)
            Write(i == 0 ? "m" : "l", points[i].X, points[i].Y);
        Write(paint);
    }

    private void Write(string operators, params ReadOnlySpan<double> operands)
    {
        // Readers hold numbers in few bits, and a point so far off the page is clipped anyway.
        const double Largest = 30_000;
        foreach (double operand in operands)
            content.Append(CultureInfo.InvariantCulture, $"{Math.Clamp(operand, -Largest, Largest):F2} ");
        content.Append(operators).Append('\n');
    }
}
