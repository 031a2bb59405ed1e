using System.Xml.Linq;
using MoeaKit.Indicators;
using MoeaKit.Runner.Reporting;

namespace MoeaKit.Runner.Tests;

public sealed class PlotTests
{
    [Test]
    public void The_median_attainment_bounds_what_at_least_half_of_the_runs_dominate([Range(1, 6)] int runs)
    {
        var random = new Random(runs);
        for (int trial = 0; trial < 30; trial++)
        {
            PointSet[] fronts =
            [
                .. Enumerable
                    .Range(0, runs)
                    .Select(_ =>
                        PointSet.From(
                            [.. Enumerable.Range(0, 2 * random.Next(5)).Select(_ => (double)random.Next(6))],
                            2
                        )
                    ),
            ];
            List<(double X, double Y)> corners = Attainment.Median(fronts);
            foreach ((int x, int y) in Enumerable.Range(0, 36).Select(cell => Math.DivRem(cell, 6)))
            {
                int attaining = fronts.Count(front => front.ToRows().Any(point => point[0] <= x && point[1] <= y));
                Assert.That(corners.Any(corner => corner.X <= x && corner.Y <= y), Is.EqualTo(2 * attaining >= runs));
            }
        }
    }

    [TestCase("</text><script>&amp;", "</text><script>&amp;")]
    [TestCase("a_{b}^{c}", "a_{b}^{c}")]
    [TestCase("bell\a\uFFFF 質量 😀", "bell   質量 😀")]
    public void Names_stay_text_in_svg(string name, string shown)
    {
        var plot = new Plot(
            "plot",
            name,
            new(name, 0, 1),
            new("", -1, 1) { Categories = [name] },
            [new(Mark.Line, Look.Ink, [(0, 0), (1, 1)]) { Legend = name }]
        )
        {
            Annotations = [new(name, 0.5, 0.5)],
        };
        IEnumerable<string> texts = Texts(plot).Select(element => element.Value);

        Assert.That(texts.Count(text => text.Replace("\u2060", "", StringComparison.Ordinal) == shown), Is.EqualTo(5));
    }

    [TestCase("nsga2-with-a-larger-population on welded-beam-with-four-load-cases, run 10 (600 of 1,000 shown)")]
    [TestCase("質量質量質量質量質量質量質量質量質量質量質量質量質量質量質量😀😀")]
    public void A_long_title_is_wrapped_whole(string title)
    {
        var plot = new Plot("plot", title, PlotAxis.Hidden(0, 1), PlotAxis.Hidden(0, 1), []) { Width = 360 };
        string[] lines = [.. Texts(plot).Select(text => text.Value)];

        Assert.That(lines, Has.Length.InRange(2, 3));
        Assert.That(string.Join(title.Contains(' ', StringComparison.Ordinal) ? " " : "", lines), Is.EqualTo(title));
    }

    [Test]
    public void A_long_legend_leaves_the_axes_their_room()
    {
        Layer[] layers =
        [
            .. Enumerable
                .Range(0, 28)
                .Select(i => new Layer(Mark.Line, Look.OfAlgorithm(i), [(0, 0), (1, 1)])
                {
                    Legend = new string('n', 32),
                }),
        ];
        XElement title = Texts(
                new Plot("plot", "title", new("across", 0, 1), new("up", 0, 1), layers).WithRoomForLegend()
            )
            .Single(text => text.Value == "across");

        Assert.That(Sandbox.Number(title.Attribute("transform").Value.Split(',', ')')[1]), Is.GreaterThan(350));
    }

    [TestCase(0, 0)]
    [TestCase(5, 5)]
    [TestCase(1, 1 + 1e-15)]
    [TestCase(1e9, 1e9 + 3)]
    [TestCase(0, double.Epsilon)]
    [TestCase(double.MinValue, double.MaxValue)]
    [TestCase(double.NaN, double.PositiveInfinity)]
    public void Any_values_get_a_scale_that_can_be_drawn(double first, double second)
    {
        var axis = PlotAxis.Around("f", [first, second]);

        Assert.That(axis.Ticks().Select(axis.Label).ToArray(), Is.Unique.And.Length.InRange(2, 5));
        Assert.That(
            SvgPlot.Of(new("plot", "title", axis, axis, [new(Mark.Points, Look.Ink, [(first, second)])])),
            Does.Not.Contain("NaN")
        );
    }

    [TestCase(2.6e9, "0 1e9 2e9")]
    [TestCase(1.2e6, "0 2.5e5 5e5 7.5e5 1e6")]
    [TestCase(4e5, "0 100000 200000 300000 400000")]
    public void A_scale_that_reaches_a_million_is_labelled_with_exponents(double max, string labels)
    {
        var axis = new PlotAxis("hypervolume", 0, max);

        Assert.That(string.Join(' ', axis.Ticks().Select(axis.Label)), Is.EqualTo(labels));
    }

    [Test]
    public void Twenty_eight_algorithms_differ_both_as_points_and_as_lines()
    {
        Look[] looks = [.. Enumerable.Range(0, 28).Select(Look.OfAlgorithm)];

        Assert.That(looks.Select(look => (look.Color, look.Shape)), Is.Unique);
        Assert.That(looks.Select(look => (look.Color, look.Dash)), Is.Unique);
    }

    private static IEnumerable<XElement> Texts(Plot plot) =>
        XDocument.Parse(SvgPlot.Of(plot)).Descendants().Where(element => element.Name.LocalName == "text");
}
