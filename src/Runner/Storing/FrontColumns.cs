using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>What a results folder's manifest says about the columns of one of its fronts or journals.</summary>
internal static class FrontColumns
{
    /// <summary>Null for a file that no manifest describes.</summary>
    public static DeclaredColumns? Of(string path)
    {
        if (Locate(path) is not (var root, var problem))
            return null;
        string manifest = new ResultsFolder(root).PathOf(ResultsFolder.ManifestName);
        if (!File.Exists(manifest))
            return null;
        JsonNode? columns = Manifest
            .Read(manifest)
            .Columns.FirstOrDefault(entry => FolderName.Of(entry.Key) == problem)
            .Value;
        return columns is null ? null : ColumnReader.Read(JsonNodes.Of(columns, new(manifest)).AsMap($"'{problem}'"));
    }

    /// <summary>Whether a path has the shape of a front's or a journal's in a results folder.</summary>
    public static bool MayDescribe(string path) => Locate(path) is not null;

    /// <summary>
    /// The name of the last folder that runs moved on to from a file's own, as from results/NAME to results/NAME-2;
    /// null if there is none.
    /// </summary>
    public static string? LaterFolderOf(string path)
    {
        if (Locate(path) is not (var root, _))
            return null;
        IEnumerable<string> later = Enumerable.Range(2, int.MaxValue - 2).Select(i => Invariant($"{root}-{i}"));
        return Path.GetFileName(later.TakeWhile(Directory.Exists).LastOrDefault());
    }

    private static (string Root, string Problem)? Locate(string path)
    {
        if (!path.EndsWith(".csv", StringComparison.Ordinal) || !File.Exists(path))
            return null;
        var file = new FileInfo(path);
        if (file.Directory is { Name: "fronts" or "known", Parent: { } parent })
            return (parent.FullName, Path.GetFileNameWithoutExtension(file.Name));

        bool hasDesigns =
            file.Name is ResultsFolder.FrontName or ResultsFolder.LeastViolatingName or ResultsFolder.JournalName;
        return hasDesigns && file.Directory?.Parent?.Parent is { Parent: { Name: "runs", Parent: { } root } } problem
            ? (root.FullName, problem.Name)
            : null;
    }
}
