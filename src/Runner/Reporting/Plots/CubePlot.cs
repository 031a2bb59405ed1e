namespace MoeaKit.Runner.Reporting;

/// <summary>
/// Three objectives in a parallel projection, seen from the corner where all are greatest. Being flat, it needs no
/// WebGL and prints as it shows.
/// </summary>
internal static class CubePlot
{
    private const double Azimuth = 0.70;
    private const double Elevation = 0.42;

    public static Plot Of(string name, string title, PlotAxis[] axes, double[][] truth, double[][] points, Layer found)
    {
        (double X, double Y) Place(double[] point) =>
            Project(axes[0].Fraction(point[0]), axes[1].Fraction(point[1]), axes[2].Fraction(point[2]));

        Layer[] layers =
        [
            new(Mark.Line, Look.Grid, [.. GridLines(axes)]) { Size = 1 },
            new(Mark.Line, Look.Frame, [Project(1, 0, 1), Project(1, 0, 0), Project(1, 1, 0), Project(0, 1, 0)])
            {
                Size = 1,
            },
            new(Mark.Points, Look.Truth, [.. truth.Select(Place)]) { Size = 2.2, Opacity = 0.8 },
            found with
            {
                Places = [.. points.Select(Place)],
            },
        ];
        return new(name, title, PlotAxis.Hidden(-0.92, 0.96), PlotAxis.Hidden(-0.74, 0.95), layers)
        {
            Annotations = [.. Labels(axes)],
            Width = 360,
            Height = 360,
        };
    }

    private static (double X, double Y) Project(double x, double y, double z) =>
        (
            y * Math.Cos(Azimuth) - x * Math.Sin(Azimuth),
            z * Math.Cos(Elevation) - (x * Math.Cos(Azimuth) + y * Math.Sin(Azimuth)) * Math.Sin(Elevation)
        );

    /// <summary>The lines on the floor and the two far walls.</summary>
    private static IEnumerable<(double X, double Y)> GridLines(PlotAxis[] axes)
    {
        IEnumerable<double> Levels(int j) => axes[j].Ticks().Select(axes[j].Fraction).Append(0).Append(1);

        return Levels(0)
            .SelectMany(t => new[] { Project(t, 1, 0), Project(t, 0, 0), Project(t, 0, 1), Layer.Break })
            .Concat(
                Levels(1).SelectMany(t => new[] { Project(1, t, 0), Project(0, t, 0), Project(0, t, 1), Layer.Break })
            )
            .Concat(
                Levels(2).SelectMany(t => new[] { Project(1, 0, t), Project(0, 0, t), Project(0, 1, t), Layer.Break })
            );
    }

    private static IEnumerable<Annotation> Labels(PlotAxis[] axes)
    {
        static Annotation At(string text, (double X, double Y) place, Anchor anchor, int size = 10) =>
            new(text, place.X, place.Y, anchor, size);

        foreach (double tick in axes[0].Ticks())
            yield return At(axes[0].Label(tick), Project(axes[0].Fraction(tick), 1.07, -0.02), Anchor.Left);
        foreach (double tick in axes[1].Ticks())
            yield return At(axes[1].Label(tick), Project(1.07, axes[1].Fraction(tick), -0.03), Anchor.Right);
        foreach (double tick in axes[2].Ticks())
            yield return At(axes[2].Label(tick), Project(1, -0.04, axes[2].Fraction(tick)), Anchor.Right);
        yield return new(axes[0].Title!, 0.56, -0.67, Size: 12);
        yield return new(axes[1].Title!, -0.48, -0.67, Size: 12);
        yield return new(axes[2].Title!, -0.78, 0.82, Anchor.Left, 12);
    }
}
