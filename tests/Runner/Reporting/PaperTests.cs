using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using MoeaKit.Runner.Reporting;
using MoeaKit.Runner.Scoring;
using static System.FormattableString;

namespace MoeaKit.Runner.Tests;

public sealed class PaperTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    /// <summary>Runs a program in the folder "out". It must succeed without complaint.</summary>
    internal static string Tool(Sandbox box, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = box.PathOf("out"),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using Process process = Process.Start(start);
            Outcome outcome = Sandbox.Finish(process);
            Assert.That(outcome.Status, Is.Zero, outcome.Out + outcome.Error);
            Assert.That(outcome.Error, Does.Not.Contain("Syntax Error"));
            return outcome.Out;
        }
        catch (Win32Exception)
        {
            throw new IgnoreException($"{program} is not installed.");
        }
    }

    internal static void Compile(Sandbox box, string file) =>
        Tool(box, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", file);

    [Test]
    public void The_table_has_a_row_for_each_problem_and_counts_its_signs()
    {
        // A lone point (x, 0) has the hypervolume 10 - x, so a sample's mean is 7.5 - shift and its variance 3.5.
        void Fronts(string path, double shift) =>
            box.Write(path, string.Join("\n\n", Enumerable.Range(0, 6).Select(x => Invariant($"{x + shift} 0"))));
        Fronts("base/zdt1.txt", 0);
        Fronts("rival/zdt1.txt", -10);
        Fronts("twin/zdt1.txt", 0);
        Fronts("base/zdt2.txt", -10);
        Fronts("rival/zdt2.txt", 0);
        Fronts("twin/zdt2.txt", -10);
        box.Write(
            "a.yaml",
            """
            runs: 6
            indicators: hv
            population: 1000
            algorithms:
              - {name: base, fronts: "base/{problem}.txt"}
              - {name: rival_1, fronts: "rival/{problem}.txt"}
              - {name: twin, fronts: "twin/{problem}.txt"}
            problems: [{name: zdt1, reference: [10, 1]}, {name: zdt2, reference: [10, 1]}]
            """
        );
        box.Run("run", "a.yaml", "--out", "out").Succeeded();

        const string Low = "7.5000e+0 (1.87e+0)";
        const string High = @"\textbf{1.7500e+1 (1.87e+0)}";
        Assert.That(
            box.Read("out/summary-paper.tex"),
            Does.Contain(
                $$"""
                Problem & base & rival\_1 & twin \\
                \hline
                zdt1 & {{Low}} & {{High}} $+$ & {{Low}} $\approx$ \\
                zdt2 & {{High}} & {{Low}} $-$ & {{High}} $\approx$ \\
                \hline
                $+$/$-$/$\approx$ &  & 1/1/0 & 0/0/2 \\
                """.ReplaceLineEndings("\n")
            )
        );
        Assert.That(box.Read("out/report.html"), Does.Contain("plots/critical-difference-hv.svg"));
        Compile(box, "summary-paper.tex");

        box.Write(
            "out/paper.tex",
            """
            \documentclass{article}\usepackage{graphicx}\begin{document}
            \includegraphics{plots/critical-difference-hv.pdf}\includegraphics{plots/zdt1/box-hv.pdf}
            \end{document}
            """
        );
        Compile(box, "paper.tex");
        Assert.That(Tool(box, "pdftotext", "paper.pdf", "-"), Does.Contain("CD = 2.34").And.Contain("hv on zdt1"));

        box.Run("report", "out", "--against", "rival").Refused("--against", "Did you mean 'rival_1'?");
        box.Run("report", "out", "--against", "rival_1").Succeeded();
        Assert.That(
            box.Read("out/summary-paper.tex"),
            Does.Contain(@"different from rival\_1,")
                .And.Contain(
                    $$"""
                    zdt1 & {{Low}} $-$ & {{High}} & {{Low}} $-$ \\
                    zdt2 & {{High}} $+$ & {{Low}} & {{High}} $+$ \\
                    \hline
                    $+$/$-$/$\approx$ & 1/1/0 &  & 1/1/0 \\
                    """.ReplaceLineEndings("\n")
                )
        );
    }

    // Demšar, "Statistical Comparisons of Classifiers over Multiple Data Sets", table 5(a).
    [Test]
    public void The_critical_values_are_Demsars() =>
        Assert.That(
            Enumerable.Range(2, 9).Select(NemenyiTest.CriticalValue),
            Is.EqualTo(new[] { 1.960, 2.343, 2.569, 2.728, 2.850, 2.949, 3.031, 3.102, 3.164 }).Within(0.001)
        );

    // The same paper's example: four classifiers on fourteen data sets.
    [Test]
    public void The_critical_difference_is_Demsars() =>
        Assert.That(NemenyiTest.CriticalDifference(4, 14), Is.EqualTo(1.25).Within(0.005));

    [Test]
    public void Bars_join_just_the_pairs_within_the_critical_difference_and_none_lies_inside_another()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            double[] ranks = [.. Enumerable.Range(0, 6).Select(_ => random.Next(12) / 2.0).Order()];
            (int First, int Last)[] bars = [.. NemenyiTest.Groups(ranks, 1.5)];
            foreach ((int i, int j) in from j in Enumerable.Range(0, 6) from i in Enumerable.Range(0, j) select (i, j))
                Assert.That(bars.Any(bar => bar.First <= i && j <= bar.Last), Is.EqualTo(ranks[j] - ranks[i] < 1.5));
            Assert.That(bars.Select(bar => bar.Last), Is.Unique);
        }
    }

    [TestCase(0.01, 2)]
    [TestCase(0.2, 1)]
    public void Algorithms_are_told_apart_only_after_Friedmans_test(double p, int bars)
    {
        var ranks = new OverallRanks("hv", ["a", "b", "c", "d"], 14, new([1.5, 1.6, 3.4, 3.5], 0, p, IsExact: false));
        Plot plot = CriticalDifferencePlot.FigureOf([ranks]).Plots.Single();

        Assert.That(plot.Layers.Count(layer => layer.Size > 3), Is.EqualTo(bars));
    }

    [Test]
    public void A_critical_difference_plot_with_long_names_keeps_seven_points_in_one_column()
    {
        string[] names = [new('n', 40), "pymoo-sms-emoa", "nsga2"];
        var ranks = new OverallRanks("hv", names, 14, new([1, 2, 3], 0, 0.01, IsExact: false));
        Plot plot = CriticalDifferencePlot.FigureOf([ranks]).Plots.Single().ForColumn();

        Assert.That(plot.Annotations.Min(words => words.Size) * 252.0 / plot.Width, Is.AtLeast(7));
    }

    [TestCase(@"a) Tj (b\ %_{c}", @"a) Tj (b\ %_{c}")]
    [TestCase("größe °C ε-λ…", "größe °C ε-λ…")]
    [TestCase("質 😀", "[U+8CEA] [U+1F600]")]
    public void Names_stay_text_in_pdf(string name, string shown)
    {
        Layer line = new(Mark.Line, Look.Ink, [(0, 0), (1, 1)]) { Legend = name };
        Save(new Plot("plot", name, new(name, 0, 1), new(name, 0, 1), [line]));

        Assert.That(Regex.Count(Tool(box, "pdftotext", "plot.pdf", "-"), Regex.Escape(shown)), Is.EqualTo(4));
    }

    [Test]
    public void A_pdf_is_one_column_wide_with_its_words_on_the_page_and_at_least_seven_points_high()
    {
        Layer[] layers =
        [
            .. Enumerable
                .Range(0, 7)
                .Select(i => new Layer(Mark.Points, Look.OfAlgorithm(i), [(i, i)])
                {
                    Legend = Invariant($"algorithm-{i}"),
                }),
        ];
        var plot = new Plot("plot", "Progress", new("evaluations", 0, 9), new("hypervolume", 0, 9), layers);
        Save(plot.WithRoomForLegend());
        string page = Tool(box, "pdftotext", "-bbox", "plot.pdf", "-");
        double[][] legend = BoxesOfWords(page, start: "algorithm");

        Assert.That(page, Does.Contain("width=\"252.0"));
        Assert.That(legend, Has.Length.EqualTo(7));
        Assert.That(legend.SelectMany(word => new[] { word[0], word[2] }), Is.All.InRange(0, 252));
        Assert.That(legend.Select(word => word[3] - word[1]), Is.All.GreaterThan(7));
    }

    [Test]
    public void Five_named_objectives_fit_one_column_and_no_two_labels_overlap()
    {
        string[] names = ["mass (kg)", "stress (MPa)", "cost (€)", "sag (mm)", "pitch (Hz, maximised)"];
        PlotAxis[] axes = [.. names.Select(name => new PlotAxis(name, 0, 1))];
        var found = new Layer(Mark.Points, Look.Ink, []) { Tips = new("", [], []) };
        Save(
            ParallelPlot.Of(
                "plot",
                "Trade-offs",
                axes,
                [],
                [
                    [0, 1, 0, 1, 0],
                ],
                found
            )
        );
        string page = Tool(box, "pdftotext", "-bbox", "plot.pdf", "-");
        double[][] words = BoxesOfWords(page, start: "");

        static bool Overlap(double[] a, double[] b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
        Assert.That(page, Does.Contain("width=\"252.0").And.Contain(">maximised)<"));
        Assert.That(words.Select(word => words.Count(other => Overlap(word, other))), Is.All.EqualTo(1));
        Assert.That(words.SelectMany(word => new[] { word[0], word[2] }), Is.All.InRange(0, 252));
    }

    [Test]
    public void Doubled_hyphens_and_commas_do_not_join_in_latex() =>
        Assert.That(Latex.Escape("a---b,,c-d,e"), Is.EqualTo("a-{}-{}-b,{},c-d,e"));

    /// <summary>The left, top, right and bottom of each word with that start, from pdftotext's listing.</summary>
    private static double[][] BoxesOfWords(string page, string start) =>
        [
            .. from word in Regex.Matches(page, $"xMin=\"(.*)\" yMin=\"(.*)\" xMax=\"(.*)\" yMax=\"(.*)\">{start}")
            select word.Groups.Values.Skip(1).Select(edge => Sandbox.Number(edge.Value)).ToArray(),
        ];

    private void Save(Plot plot)
    {
        Directory.CreateDirectory(box.PathOf("out"));
        File.WriteAllBytes(box.PathOf("out/plot.pdf"), PdfPlot.Of(plot));
    }
}
