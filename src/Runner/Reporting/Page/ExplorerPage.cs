using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reporting;

/// <summary>The page of <c>moeakit explore</c>, which holds the explorer alone.</summary>
internal static class ExplorerPage
{
    private const string Kind = "explorer";
    private const int LinesOfHead = 10;

    public static HtmlPage Of(string title, Exploration designs)
    {
        string count = Numbers.Count(designs.Statuses.Count + designs.LeftOut, "design");
        Importance[] importances = Importance.OfAll(designs, CancellationToken.None);
        var section = new Section("") { Explorer = ExplorerJson.Of(designs, importances) };
        return new(Kind, title, $"{count}, {Numbers.Count(designs.Objectives.Count, "objective")}", [section]);
    }

    public static bool IsAt(string path) =>
        File.ReadLines(path).Take(LinesOfHead).Contains($"<meta name=\"generator\" content=\"MoeaKit {Kind}\">");
}
