using System.Text;
using System.Text.Encodings.Web;
using Fluid;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Storing;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace MoeaKit.Runner.Reporting;

/// <summary>A page in one file that needs nothing else, filled into report.liquid.</summary>
/// <param name="Kind">A word by which a page of this kind can be told from other files.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Extent">A line on how much it covers.</param>
/// <param name="Sections">Its parts, in order.</param>
internal sealed record HtmlPage(string Kind, string Title, string Extent, IReadOnlyList<Section> Sections)
{
    // plotly.js takes a second to start. Until it has, the first plots are shown as their SVG.
    private const int MaxPictures = 6;

    /// <summary>A warning at the top, and the part that it points to.</summary>
    public (string Text, Section See)? Warning { get; init; }

    /// <summary>How far a run that goes on has got. A page that has this follows the run.</summary>
    public string? Progress { get; init; }

    /// <summary>Where each plot's SVG file is.</summary>
    public IReadOnlyDictionary<Plot, string> Files { get; init; } = new Dictionary<Plot, string>();

    public void Write(string path)
    {
        Plot[] plots = [.. Sections.SelectMany(section => section.Figures).SelectMany(figure => figure.Plots)];
        Plot[] pictured = [.. plots.Take(MaxPictures)];
        Fields[] sections = [.. Sections.Select(section => FieldsOf(section, pictured))];
        string firstProblem = Sections.Where(section => section.IsOneOfProblems).Select(IdOf).FirstOrDefault("");
        var context = new TemplateContext(new TemplateOptions { StrictVariables = true, StrictFilters = true })
            .SetValue("kind", Kind)
            .SetValue("title", Title)
            .SetValue("extent", Extent)
            .SetValue("warning", Warning?.Text ?? "")
            .SetValue("warning_id", Warning is { } warning ? IdOf(warning.See) : "")
            .SetValue("warning_link", Warning?.See.Link ?? "")
            .SetValue("progress", Progress ?? "")
            .SetValue("version", Manifest.Version)
            .SetValue("sections", (object)sections)
            .SetValue("has_contents", Sections.Count > 1)
            .SetValue("first_problem", firstProblem)
            .SetValue("style", PageAssets.Style)
            .SetValue("modules", PageAssets.Modules)
            .SetValue("plotly", plots.Length > 0 ? PageAssets.Plotly() : "");
        WholeFile.Write(path, writer => writer.Write(PageAssets.Template.Render(context, HtmlEncoder.Default)));
    }

    private Fields FieldsOf(TextTable table)
    {
        Fields Cell(string text, TextTable.Column column) => new() { ["text"] = text, ["numeric"] = column.IsNumeric };
        Fields[] Cells(IEnumerable<string> texts) => [.. texts.Zip(table.Columns, Cell)];
        Fields RowOf(TextTable.Row row) =>
            new()
            {
                ["best"] = row.IsBest,
                ["problem"] = row.Problem is { } label ? IdOfProblem(label) : "",
                ["cells"] = Cells(row.Cells),
            };

        return new()
        {
            ["title"] = table.Title,
            ["folded"] = table.IsDetail,
            ["header"] = Cells(table.Columns.Select(column => column.Header)),
            ["rows"] = table.Rows.Select(RowOf).ToArray(),
            ["notes"] = table.Notes,
        };
    }

    private string IdOf(Section section) =>
        Invariant($"part-{Sections.TakeWhile(other => !ReferenceEquals(other, section)).Count() + 1}");

    /// <summary>Empty where the problems are not shown one at a time.</summary>
    private string IdOfProblem(string label) =>
        Sections.Where(section => section.IsOneOfProblems && section.Link == label).Select(IdOf).FirstOrDefault("");

    private Fields FieldsOf(Section section, Plot[] pictured) =>
        new()
        {
            ["id"] = IdOf(section),
            ["title"] = section.Title,
            ["link"] = section.Link,
            ["problem"] = section.IsOneOfProblems,
            ["paragraphs"] = section.Paragraphs,
            ["explorer"] = section.Explorer ?? "",
            ["figures"] = section.Figures.Select(figure => FieldsOf(figure, pictured)).ToArray(),
            ["tables"] = section.Tables.Select(FieldsOf).ToArray(),
            ["listing_title"] = section.Listing?.Title ?? "",
            ["listing"] = section.Listing?.Text ?? "",
        };

    private Fields FieldsOf(Figure figure, Plot[] pictured) =>
        new()
        {
            ["caption"] = figure.Caption,
            ["plots"] = figure.Plots.Select(plot => FieldsOf(plot, pictured.Contains(plot))).ToArray(),
        };

    private Fields FieldsOf(Plot plot, bool isPictured) =>
        new()
        {
            ["title"] = plot.Title,
            ["file"] = Files[plot],
            ["width"] = plot.Width,
            ["least_width"] = Math.Max(plot.LeastWidth, plot.Width * 2 / 3),
            ["height"] = plot.Height,
            ["fixed"] = plot.X.Title is null,
            ["json"] = PlotJson.Of(plot),
            ["picture"] = isPictured ? Convert.ToBase64String(Encoding.UTF8.GetBytes(SvgPlot.Of(plot))) : "",
        };
}
