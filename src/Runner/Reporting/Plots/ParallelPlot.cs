namespace MoeaKit.Runner.Reporting;

/// <summary>
/// Parallel coordinates: an upright scale for each objective, and a line across them for each solution.
/// </summary>
internal static class ParallelPlot
{
    // In pixels.
    private const double ScaleLength = 220;
    private const double EndsBeyond = 10;
    private const int NameSize = 11;
    private const int LineHeight = 14;
    private const int NamesBelow = 27;
    private const int AboveScales = 65;
    private const int Padding = 16;

    public static Plot Of(string name, string title, PlotAxis[] axes, double[][] truth, double[][] points, Layer found)
    {
        (double X, double Y)[] Lines(double[][] rows) =>
            [
                .. rows.SelectMany(row =>
                    row.Select((value, j) => ((double)j, axes[j].Fraction(value))).Append(Layer.Break)
                ),
            ];

        Layer[] layers =
        [
            new(Mark.Line, Look.Truth, Lines(truth)) { Size = 0.8, Opacity = 0.45 },
            found with
            {
                Mark = Mark.Line,
                Look = found.Look with { Dash = Dash.Solid },
                Places = Lines(points),
                Size = 0.9,
                Opacity = 0.7,
                Tips = found.Tips! with { Stride = axes.Length + 1 },
            },
            new(Mark.Line, Look.Ink, [.. axes.SelectMany((_, j) => new[] { (j, 0), (j, 1), Layer.Break })])
            {
                Size = 1,
            },
        ];
        double room = RoomFor(axes);
        List<string>[] names = [.. axes.Select(axis => TextMetrics.Wrapped(axis.Title!, NameSize, room))];
        int below = NamesBelow + LineHeight * names.Max(lines => lines.Count);
        int leastWidth = (int)Math.Ceiling(axes.Length * room) + Padding;
        var up = PlotAxis.Hidden(-below / ScaleLength, 1 + 2 * EndsBeyond / ScaleLength);
        return new(name, title, PlotAxis.Hidden(-0.5, axes.Length - 0.5), up, layers)
        {
            Annotations = [.. axes.SelectMany((axis, j) => Labels(axis, names[j], j))],
            Width = Math.Max(520, leastWidth),
            LeastWidth = leastWidth,
            Height = (int)ScaleLength + below + AboveScales,
        };
    }

    /// <summary>The width that each scale needs, so that only a very long word of a name is broken.</summary>
    private static double RoomFor(PlotAxis[] axes)
    {
        const double Least = 42;
        const double Most = 110;
        IEnumerable<string> words = axes.SelectMany(axis => axis.Title!.Split(' '));
        return Math.Clamp(words.Max(word => TextMetrics.WidthOf(word, NameSize)), Least, Most);
    }

    /// <summary>The ends of a scale stand outside the lines, where they can be read.</summary>
    private static Annotation[] Labels(PlotAxis axis, List<string> name, int j) =>
        [
            new(End(axis, axis.Max), j, 1 + EndsBeyond / ScaleLength, Size: 10),
            new(End(axis, axis.Min), j, -EndsBeyond / ScaleLength, Size: 10),
            .. name.Select(
                (line, row) => new Annotation(line, j, -(NamesBelow + row * LineHeight) / ScaleLength, Size: NameSize)
            ),
        ];

    /// <summary>An end of a scale, to within a hundredth of its length.</summary>
    private static string End(PlotAxis axis, double value)
    {
        if (axis.IsLog)
            return axis.Label(value);
        double unit = Math.Pow(10, Math.Floor(Math.Log10((axis.Max - axis.Min) / 50)));
        return axis.Label(Math.Round(value / unit) * unit);
    }
}
