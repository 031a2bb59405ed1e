using MoeaKit.Core;
using MoeaKit.Runner.Results;
using MoeaKit.Runner.Storage;

namespace MoeaKit.Runner.Reporting;

/// <summary>The results folder's <c>plots/</c>.</summary>
internal static class PlotFiles
{
    /// <summary>Names the files that were drawn, so that those which fall out of date can be told from a user's own.</summary>
    private const string ListName = "plots/.drawn";

    /// <summary>A plot's path within the results folder, with slashes.</summary>
    public static string PathOf(ProblemFigures problem, Plot plot) => $"plots/{FolderName.Of(problem.Scores.Problem.Label)}/{FolderName.Of(plot.Name)}.svg";

    public static void Write(ResultsFolder folder, IEnumerable<ProblemFigures> problems, int jobs, CancellationToken cancellation)
    {
        (string Path, Plot Plot)[] files = [.. problems.SelectMany(problem => problem.Plots.Select(plot => (PathOf(problem, plot), plot)))];
        string list = folder.PathOf(ListName);
        if (File.Exists(list))
        {
            HashSet<string> stale = [.. File.ReadLines(list).Except(files.Select(file => file.Path))];
            foreach (string path in Directory.GetFiles(folder.PathOf("plots"), "*.svg", SearchOption.AllDirectories))
                if (stale.Contains(Path.GetRelativePath(folder.Root, path).Replace('\\', '/'))) File.Delete(path);
        }
        WholeFile.Write(list, writer => writer.WriteLine(string.Join('\n', files.Select(file => file.Path))));
        JobPool.ForEach(files, jobs, (file, _) =>
        {
            cancellation.ThrowIfCancellationRequested();
            WholeFile.Write(folder.PathOf(file.Path), writer => writer.Write(SvgPlot.Of(file.Plot)));
        });
    }
}
