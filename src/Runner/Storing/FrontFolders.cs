using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>Traces the designs of a combined front to the folders in which a solver evaluated them.</summary>
internal static class FrontFolders
{
    public const string Column = "folder";

    /// <summary>
    /// For each design, a path within the results folder, or an empty one. Null if none has a folder.
    /// </summary>
    public static string[]? Of(IReadOnlyList<Solution> front, IEnumerable<PlannedRun> runs, ResultsFolder results)
    {
        var paths = new Dictionary<string, string>();
        foreach (PlannedRun run in runs)
        {
            var folders = new KeptFolders(results.PathOf(run, ""));
            HashSet<long> kept = [.. folders.Ids()];
            if (kept.Count == 0)
                continue;
            results.ReadJournal(run, solutions =>
            {
                foreach (Solution solution in solutions.Where(one => !one.IsFailed && kept.Contains(one.Id)))
                    paths.TryAdd(KeyOf(solution), Path.GetRelativePath(results.Root, folders.PathOf(solution.Id)));
            });
        }
        if (paths.Count == 0)
            return null;
        return [.. front.Select(solution => paths.GetValueOrDefault(KeyOf(solution), "").Replace('\\', '/'))];
    }

    /// <summary>A front that was read back has no ids, so a design is known by its values.</summary>
    private static string KeyOf(Solution solution) => Numbers.Join(solution.Variables);
}
