using MoeaKit.Runner.Files;
using MoeaKit.Runner.Scoring;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// Demšar's diagram: the algorithms hang from a scale of mean ranks, and bars join those that cannot be told apart.
/// Places are in pixels, from the scale's left end, and negative below it.
/// </summary>
internal sealed class CriticalDifferencePlot
{
    private const string Caption =
        "Mean ranks over the problems; 1 is best. A bar joins algorithms that Nemenyi's "
        + "test cannot tell apart at 5%: their ranks differ by less than the critical difference, CD. Where "
        + "Friedman's test finds no difference, one bar joins them all.";

    // Even with the widest names, the text has 7 points once the plot is shrunk to a column.
    private const int ScaleLength = 140;
    private const int Overhang = 8;
    private const int NameRoom = 104;
    private const int TextSize = 11;
    private const int LineHeight = 13;
    private const int BarSpacing = 7;
    private const int Gap = 4;
    private const int RulerHeight = 32;

    private readonly OverallRanks overall;
    private readonly (string Name, double Rank)[] ranked;
    private readonly double difference;
    private readonly List<Layer> layers = [];
    private readonly List<Annotation> words = [];

    private CriticalDifferencePlot(OverallRanks overall)
    {
        this.overall = overall;
        ranked = [.. overall.Algorithms.Zip(overall.Test.MeanRanks).OrderBy(pair => pair.Second)];
        difference = NemenyiTest.CriticalDifference(ranked.Length, overall.Problems);
    }

    /// <summary>A plot for each indicator's ranks; null if there are none.</summary>
    public static Figure? FigureOf(IEnumerable<OverallRanks> indicators)
    {
        // One label may stand for two indicators, which need a file each.
        Plot[] plots =
        [
            .. from alike in indicators.GroupBy(ranks => ranks.Indicator, StringComparer.OrdinalIgnoreCase)
            from numbered in alike.Index()
            let suffix = numbered.Index == 0 ? "" : Invariant($" ({numbered.Index + 1})")
            select new CriticalDifferencePlot(numbered.Item).Draw($"critical-difference-{alike.Key}{suffix}"),
        ];
        return plots.Length == 0 ? null : new(Caption, plots);
    }

    private Plot Draw(string name)
    {
        DrawScale();
        double belowBars = DrawBars();
        int half = (ranked.Length + 1) / 2;
        double leftDepth = DrawNames(ranked[..half], belowBars, Anchor.Right);
        double rightDepth = DrawNames(ranked[half..].AsEnumerable().Reverse(), belowBars, Anchor.Left);

        double margin = Overhang + 2 * Gap + words.Max(word => TextMetrics.WidthOf(word.Text, TextSize));
        double halfWidth = Math.Max(ScaleLength / 2.0 + margin, Plot.ColumnWidth / 2.0 - 8);
        var across = PlotAxis.Hidden(ScaleLength / 2.0 - halfWidth, ScaleLength / 2.0 + halfWidth);
        var up = PlotAxis.Hidden(Math.Min(leftDepth, rightDepth), RulerHeight + 1.5 * LineHeight);
        string problems = Numbers.Count(overall.Problems, "problem");
        string title = $"Mean ranks by {PlotAxis.Shortened(overall.Indicator)} over {problems}";
        int width = (int)(2 * halfWidth) + 16;
        return new(name, title, across, up, layers)
        {
            Annotations = words,
            Width = width,
            LeastWidth = width,
            Height = (int)(up.Max - up.Min) + 50,
        };
    }

    /// <summary>With few problems the critical difference is longer than the scale, and must fit too.</summary>
    private double PlaceOf(double rank) => ScaleLength * (rank - 1) / Math.Max(ranked.Length - 1, difference);

    private void DrawScale()
    {
        const int MostNumbers = 9;
        int step = (ranked.Length + MostNumbers - 1) / MostNumbers;
        Line(1, (0, 0), (PlaceOf(ranked.Length), 0));
        for (int rank = 1; rank <= ranked.Length; rank++)
        {
            Line(1, (PlaceOf(rank), 0), (PlaceOf(rank), Gap));
            if ((rank - 1) % step == 0)
                words.Add(new(Numbers.Format(rank), PlaceOf(rank), LineHeight));
        }

        double end = PlaceOf(1 + difference);
        Line(1, (0, RulerHeight), (end, RulerHeight));
        Line(1, (0, RulerHeight - Gap), (0, RulerHeight + Gap));
        Line(1, (end, RulerHeight - Gap), (end, RulerHeight + Gap));
        words.Add(new(Invariant($"CD = {difference:F2}"), end / 2, RulerHeight + 0.8 * LineHeight));
    }

    /// <returns>The height of the lowest bar.</returns>
    private double DrawBars()
    {
        double reach = Comparison.IsSignificant(overall.Test.P) ? difference : double.PositiveInfinity;
        double y = -Gap;
        foreach ((int first, int last) in NemenyiTest.Groups([.. ranked.Select(each => each.Rank)], reach))
        {
            y -= BarSpacing;
            Line(3.5, (PlaceOf(ranked[first].Rank) - 3, y), (PlaceOf(ranked[last].Rank) + 3, y));
        }
        return y;
    }

    /// <summary>Leads lines down from the scale and out to names on one side.</summary>
    /// <returns>The height below the last name.</returns>
    private double DrawNames(IEnumerable<(string Name, double Rank)> algorithms, double y, Anchor anchor)
    {
        double edge = anchor == Anchor.Right ? -Overhang : ScaleLength + Overhang;
        double textEdge = edge + Math.Sign(edge) * Gap;
        foreach ((string name, double rank) in algorithms)
        {
            y -= Gap;
            Line(0.9, (PlaceOf(rank), 0), (PlaceOf(rank), y - LineHeight), (edge, y - LineHeight));
            string label = Invariant($"{PlotAxis.Shortened(name)} ({rank:F2})");
            foreach (string line in TextMetrics.Wrapped(label, TextSize, NameRoom))
            {
                y -= LineHeight;
                words.Add(new(line, textEdge, y, anchor, TextSize));
            }
        }
        return y - LineHeight;
    }

    private void Line(double width, params (double X, double Y)[] places) =>
        layers.Add(new(Mark.Line, Look.Ink, places) { Size = width });
}
