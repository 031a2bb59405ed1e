using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// Gathers the files that go into an evaluation's folder. Each keeps its path from the experiment's folder, and one
/// from outside that folder keeps its last name. Links are followed, so a solver gets copies and cannot write through.
/// </summary>
internal sealed class DeckFiles(string experimentFolder)
{
    private const int MaxDepth = 32;

    private readonly SortedDictionary<string, FileSystemInfo> sources = new(StringComparer.Ordinal);

    /// <summary>Files and folders, by their paths within the evaluation's folder.</summary>
    public IReadOnlyDictionary<string, FileSystemInfo> Sources => sources;

    /// <summary>A path as it is from within a folder, with slashes; null if it leads out of that folder.</summary>
    public static string? Within(string folder, string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, folder));
        string relative = Path.GetRelativePath(folder, full).Replace(Path.DirectorySeparatorChar, '/');
        return Path.IsPathRooted(relative) || relative.Split('/')[0] == ".." ? null : relative;
    }

    /// <summary>Where a file of the user's has gone, or null if it has not been added.</summary>
    public string? NameOf(string path)
    {
        string full = Path.GetFullPath(path, experimentFolder);
        return sources.FirstOrDefault(entry => entry.Value is FileInfo && entry.Value.FullName == full).Key;
    }

    /// <summary>Adds a file, or a folder with all that it holds, and says where it goes.</summary>
    public string Add(string path, Place place)
    {
        if (NameOf(path) is { } added)
            return added;
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, experimentFolder));
        if (Within(full, experimentFolder) is not null)
        {
            throw place.Error(
                $"'{path}' holds the experiment, and may come to hold its results. "
                    + "List the files that the solver needs."
            );
        }
        if (!Path.Exists(full))
            throw place.Error($"there is no file or folder '{full}'. A path is taken from the experiment's folder.");

        string name = Within(experimentFolder, full) ?? Path.GetFileName(full);
        Add(name, Directory.Exists(full) ? new DirectoryInfo(full) : new FileInfo(full), place);
        return name;
    }

    /// <summary>Leaves out a file that has been added, if there is one of that name.</summary>
    public void Remove(string name) => sources.Remove(name);

    private void Add(string name, FileSystemInfo source, Place place)
    {
        if (sources.TryGetValue(name, out FileSystemInfo? other) && other.FullName != source.FullName)
            throw place.Error($"'{source}' and '{other}' would both be copied as '{name}'. Rename one.");
        if (name.Count('/') > MaxDepth)
            throw place.Error($"'{name.Split('/')[0]}' holds a link that leads round in a circle. Remove the link.");
        if (source is FileInfo && source.ResolveLinkTarget(returnFinalTarget: true) is { Exists: false })
            throw place.Error($"'{source.FullName}' is a link that leads nowhere. Mend it, or remove it.");

        sources[name] = source;
        if (source is not DirectoryInfo folder)
            return;
        foreach (FileSystemInfo entry in folder.EnumerateFileSystemInfos())
            Add($"{name}/{entry.Name}", entry, place);
    }
}
