namespace MoeaKit.Runner.Reporting;

/// <summary>Parallel coordinates: an upright scale for each objective, and a line across them for each solution.</summary>
internal static class ParallelPlot
{
    public static Plot Of(string name, string title, PlotAxis[] axes, double[][] truth, double[][] points, Layer found)
    {
        (double X, double Y)[] Lines(double[][] rows) => [.. rows.SelectMany(row => row.Select((value, j) => ((double)j, axes[j].Fraction(value))).Append(Layer.Break))];

        Layer[] layers =
        [
            new(Mark.Line, Look.Truth, Lines(truth)) { Size = 0.8, Opacity = 0.45 },
            found with
            {
                Mark = Mark.Line, Look = found.Look with { Dash = Dash.Solid }, Places = Lines(points), Size = 0.9, Opacity = 0.7,
                Tips = found.Tips! with { Stride = axes.Length + 1 },
            },
            new(Mark.Line, Look.Ink, [.. axes.SelectMany((_, j) => new[] { (j, 0), (j, 1), Layer.Break })]) { Size = 1 },
        ];
        double margin = axes.Any(axis => axis.Title!.Length > 8) ? 0.8 : 0.5;
        int leastWidth = axes.Length * Math.Max(45, 4 * axes.Max(axis => axis.Title!.Length) + 16);
        return new(name, title, PlotAxis.Hidden(-margin, axes.Length - 1 + margin), PlotAxis.Hidden(-0.22, 1.09), layers)
        {
            Annotations = [.. axes.SelectMany(Labels)],
            Width = Math.Max(520, leastWidth),
            LeastWidth = leastWidth,
            Height = 340,
        };
    }

    /// <summary>The ends of a scale stand outside the lines, where they can be read. Long names take turns on two rows.</summary>
    private static Annotation[] Labels(PlotAxis axis, int j) =>
    [
        new(End(axis, axis.Max), j, 1.045, Size: 10),
        new(End(axis, axis.Min), j, -0.045, Size: 10),
        new(axis.Title!, j, axis.Title!.Length > 8 && j % 2 == 1 ? -0.18 : -0.115, Size: 12),
    ];

    /// <summary>An end of a scale, to within a hundredth of its length.</summary>
    private static string End(PlotAxis axis, double value)
    {
        if (axis.IsLog) return axis.Label(value);
        double unit = Math.Pow(10, Math.Floor(Math.Log10((axis.Max - axis.Min) / 50)));
        return axis.Label(Math.Round(value / unit) * unit);
    }
}
