using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using Fluid;
using MoeaKit.Runner.Experiments;
using MoeaKit.Runner.Input;
using MoeaKit.Runner.Results;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storage;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace MoeaKit.Runner.Reporting;

/// <summary><c>report.html</c>: the answer, each problem's plots, the tables, what failed and the settings, in one file that needs nothing else.</summary>
internal sealed class ReportPage(Experiment experiment, ResultsFolder folder, Summary summary, IReadOnlyList<TextTable> tables, IReadOnlyList<ProblemFigures> problems)
{
    public const string Name = "report.html";

    // plotly.js takes a second to start. Until it has, the first plots are shown as their SVG.
    private const int MaxPictures = 6;

    private readonly Dictionary<Plot, string> files =
        new(problems.SelectMany(problem => problem.Plots.Select(plot => KeyValuePair.Create(plot, PlotFiles.PathOf(problem, plot)))), ReferenceEqualityComparer.Instance);

    public void Write()
    {
        var troubled = Provenance.Troubled(experiment, problems);
        int finished = problems.Sum(problem => problem.Scores.Runs.Count), planned = experiment.Runs.Count();
        Assembly own = typeof(ReportPage).Assembly, plotly = Assembly.Load("Plotly.NET");
        Section[] sections = [.. Sections(Provenance.Failures(troubled, folder))];
        Plot[] pictured = [.. sections.SelectMany(section => section.Figures).SelectMany(figure => figure.Plots).Take(MaxPictures)];
        var context = new TemplateContext(new TemplateOptions { StrictVariables = true, StrictFilters = true })
            .SetValue("name", experiment.Name)
            .SetValue("extent", $"{Numbers.Count(experiment.Problems[0].Algorithms.Count, "algorithm")}, {Numbers.Count(problems.Count, "problem")}, "
                + (finished < planned ? Invariant($"{finished:N0} of {Numbers.Count(planned, "run")} finished") : Numbers.Count(finished, "run")))
            .SetValue("troubled", troubled.Length == 0 ? "" : Numbers.Count(troubled.Length, "run"))
            .SetValue("version", Manifest.Version)
            .SetValue("sections", (object)sections.Select(section => FieldsOf(section, pictured)).ToArray())
            .SetValue("style", Resource(own, "report.css"))
            .SetValue("script", Resource(own, "report.js"))
            // The bundle points to this file, which is all comments, for the notices of the libraries in it.
            .SetValue("plotly", Resource(plotly, ".min.js.LICENSE.txt") + Resource(plotly, ".min.js"));
        IFluidTemplate template = new FluidParser().Parse(Resource(own, "report.liquid"));
        WholeFile.Write(folder.PathOf(Name), writer => writer.Write(template.Render(context, HtmlEncoder.Default)));
    }

    private IEnumerable<Section> Sections(Section failures)
    {
        ProblemScores[] scores = [.. problems.Select(problem => problem.Scores)];
        bool opensWithTradeOffs = scores is [{ Problem.IsOwn: true }];
        if (opensWithTradeOffs) yield return TradeOffs.Of(problems[0], folder) with { Link = "Answer" };
        if (!opensWithTradeOffs || scores[0].Problem.Algorithms.Count > 1) yield return Winners.Of(scores, summary) with { Link = opensWithTradeOffs ? "Algorithms" : "Answer" };
        foreach (ProblemFigures problem in problems)
        {
            Section section = problem.Scores.Problem.IsOwn && !opensWithTradeOffs
                ? TradeOffs.Of(problem, folder)
                : new(opensWithTradeOffs ? "The search" : problem.Scores.Problem.Label);
            section = section with { Figures = [.. section.Figures, .. problem.Others] };
            if (section.Figures.Count + section.Tables.Count > 0) yield return section;
            else if (!opensWithTradeOffs) yield return section with { Paragraphs = ["No finished run found anything feasible."] };
        }
        if (scores.Any(problem => problem.Runs.Count > 0)) yield return new("Tables") { Tables = tables };
        yield return failures;
        yield return Provenance.Settings(experiment, scores, folder);
    }

    private Fields FieldsOf(Section section, Plot[] pictured) => new()
    {
        ["title"] = section.Title,
        ["link"] = section.Link,
        ["paragraphs"] = section.Paragraphs,
        ["figures"] = section.Figures.Select(figure => new Fields { ["caption"] = figure.Caption, ["plots"] = figure.Plots.Select(plot => FieldsOf(plot, pictured.Contains(plot))).ToArray() }).ToArray(),
        ["tables"] = section.Tables.Select(FieldsOf).ToArray(),
        ["listing_title"] = section.Listing?.Title ?? "",
        ["listing"] = section.Listing?.Text ?? "",
    };

    private Fields FieldsOf(Plot plot, bool isPictured) => new()
    {
        ["title"] = plot.Title,
        ["file"] = files[plot],
        ["width"] = plot.Width,
        ["height"] = plot.Height,
        ["fixed"] = plot.X.Title is null,
        ["json"] = PlotJson.Of(plot),
        ["picture"] = isPictured ? Convert.ToBase64String(Encoding.UTF8.GetBytes(SvgPlot.Of(plot))) : "",
    };

    private static Fields FieldsOf(TextTable table)
    {
        Fields[] Cells(IEnumerable<string> texts) => [.. texts.Zip(table.Columns, (text, column) => new Fields { ["text"] = text, ["numeric"] = column.IsNumeric })];

        return new()
        {
            ["title"] = table.Title,
            ["folded"] = table.IsDetail,
            ["header"] = Cells(table.Columns.Select(column => column.Header)),
            ["rows"] = table.Rows.Select(row => new Fields { ["best"] = row.IsBest, ["cells"] = Cells(row.Cells) }).ToArray(),
            ["notes"] = table.Notes,
        };
    }

    private static string Resource(Assembly assembly, string ending)
    {
        using Stream stream = assembly.GetManifestResourceStream(assembly.GetManifestResourceNames().Single(name => name.EndsWith(ending, StringComparison.Ordinal)))!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return Encoding.UTF8.GetString(bytes);
    }
}
