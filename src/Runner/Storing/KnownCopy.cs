using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// A folder's <c>known/PROBLEM.csv</c>: the known results that did not fail, kept so that a report needs the folder
/// alone. The manifest counts them, so that a file which was cut is noticed.
/// </summary>
internal static class KnownCopy
{
    private const string CountKey = "known";

    /// <summary>Puts the count among the problem's columns in a manifest.</summary>
    public static void Count(ProblemEntry problem, JsonNode columns)
    {
        if (RowsOf(problem).Length is > 0 and int count)
            columns[CountKey] = count;
    }

    public static void Write(ResultsFolder folder, Experiment experiment)
    {
        foreach (ProblemEntry problem in experiment.Problems)
        {
            string path = PathIn(folder, problem.Label);
            if (RowsOf(problem) is [_, ..] rows)
                FrontFile.Write(path, problem.Problem, rows);
            else if (File.Exists(path))
                File.Delete(path);
        }
    }

    public static void Check(ResultsFolder folder, Manifest manifest)
    {
        foreach ((string problem, JsonNode? columns) in manifest.Columns)
        {
            if ((columns as JsonObject)?[CountKey] is not JsonValue count)
                continue;
            string path = PathIn(folder, problem);
            if (count.TryGetValue(out long rows) && LineCount.Of(path) <= rows)
                throw new Place(path).Error($"this file is missing or cut short. {ResultsFolder.Cure}");
        }
    }

    public static IReadOnlyList<Solution> Read(ResultsFolder folder, string label, Problem problem) =>
        File.Exists(PathIn(folder, label)) ? FrontFile.Read(PathIn(folder, label), problem) : [];

    private static Solution[] RowsOf(ProblemEntry problem) => [.. problem.Known.Where(solution => !solution.IsFailed)];

    private static string PathIn(ResultsFolder folder, string problem) =>
        Path.Combine(folder.PathOf("known"), FolderName.Of(problem) + ".csv");
}
