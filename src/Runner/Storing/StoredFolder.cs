using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// A results folder that the user named, with its manifest checked. Opening one changes nothing in it.
/// </summary>
internal sealed record StoredFolder(ResultsFolder Folder, Manifest Manifest, Experiment Experiment)
{
    public static StoredFolder Open(string path, Catalog catalog)
    {
        var folder = new ResultsFolder(path);
        string file = folder.PathOf(ResultsFolder.ManifestName);
        if (!Directory.Exists(path))
            throw new Place(path).Error(
                $"{(File.Exists(path) ? "this is a file" : "there is no such folder")}. "
                    + "Name a results folder, such as results/NAME."
            );
        if (!File.Exists(file) && folder.HoldsRuns)
            throw new Place(file).Error($"this file is missing. {ResultsFolder.Cure}");
        if (!File.Exists(file))
            throw new Place(path).Error(
                $"this is not a results folder: it has no {ResultsFolder.ManifestName}. "
                    + "Name one that 'moeakit run' wrote, such as results/NAME."
            );

        Manifest manifest = Manifest.Read(file);
        KnownCopy.Check(folder, manifest);
        var origin = new StoredOrigin(manifest, new Place(file), catalog, [folder]);
        return new(folder, manifest, StoredExperiment.Read(origin));
    }

    /// <summary>
    /// A folder's path with its links followed and a separator at the end, so that one inside it starts with it.
    /// </summary>
    public static string RealPath(string path)
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (folder.LinkTarget is not null && folder.ResolveLinkTarget(returnFinalTarget: true) is { } target)
            return RealPath(target.FullName);
        return folder.Parent is { } parent
            ? RealPath(parent.FullName) + folder.Name + Path.DirectorySeparatorChar
            : folder.FullName;
    }

    /// <summary>Whether a path is this folder or lies inside it.</summary>
    public bool Holds(string path) =>
        RealPath(path)
            .StartsWith(
                RealPath(Folder.Root),
                OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
            );
}
