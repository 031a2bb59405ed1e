using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>The results folder's <c>plots/</c>, which has each plot as SVG and as PDF.</summary>
internal static class PlotFiles
{
    /// <summary>
    /// Names the files that were drawn, so that those which fall out of date can be told from a user's own.
    /// </summary>
    private const string ListName = "plots/.drawn";

    /// <summary>Every plot, with the path of its SVG file within the results folder, with slashes.</summary>
    public static Dictionary<Plot, string> PathsOf(IEnumerable<ProblemFigures> problems, Summary summary)
    {
        var paths = new Dictionary<Plot, string>(ReferenceEqualityComparer.Instance);
        foreach (ProblemFigures problem in problems)
        {
            string subfolder = FolderName.Of(problem.Scores.Problem.Label);
            foreach (Plot plot in problem.Plots)
                paths[plot] = $"plots/{subfolder}/{NameOf(plot)}";
        }
        foreach (Plot plot in summary.CriticalDifferences?.Plots ?? [])
            paths[plot] = $"plots/{NameOf(plot)}";
        return paths;
    }

    public static void Write(
        ResultsFolder folder,
        Dictionary<Plot, string> paths,
        int jobs,
        CancellationToken cancellation
    )
    {
        string[] drawn = [.. paths.Values, .. paths.Values.Select(PdfBeside)];
        string list = folder.PathOf(ListName);
        if (File.Exists(list))
            Remove(folder, [.. File.ReadLines(list).Except(drawn)]);
        WholeFile.Write(list, writer => writer.WriteLine(string.Join('\n', drawn)));
        JobPool.ForEach([.. paths.Keys], jobs, (plot, _) =>
        {
            cancellation.ThrowIfCancellationRequested();
            WholeFile.Write(folder.PathOf(paths[plot]), writer => writer.Write(SvgPlot.Of(plot)));
            WholeFile.WriteBytes(folder.PathOf(PdfBeside(paths[plot])), PdfPlot.Of(plot));
        });
    }

    private static string NameOf(Plot plot) => $"{FolderName.Of(plot.Name)}.svg";

    private static string PdfBeside(string svg) => Path.ChangeExtension(svg, ".pdf");

    /// <summary>The list may have been edited, so only plots that lie in the folder are removed.</summary>
    private static void Remove(ResultsFolder folder, HashSet<string> stale)
    {
        foreach (string path in Directory.GetFiles(folder.PathOf("plots"), "*", SearchOption.AllDirectories))
        {
            string relative = Path.GetRelativePath(folder.Root, path).Replace('\\', '/');
            if (Path.GetExtension(path) is ".svg" or ".pdf" && stale.Contains(relative))
                File.Delete(path);
        }
    }
}
