using System.Globalization;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// The folders of one run's evaluations, each named by its design's id. Nothing here follows a link out of them.
/// </summary>
internal sealed class KeptFolders(string runFolder)
{
    private readonly string root = Path.Combine(runFolder, "folders");

    /// <summary>The evaluations that have a folder.</summary>
    public IReadOnlyList<long> Ids() =>
        Directory.Exists(root) ? [.. new DirectoryInfo(root).EnumerateDirectories().Select(IdOf).OfType<long>()] : [];

    public string PathOf(long id) => Path.Combine(root, Numbers.Format(id));

    /// <summary>Makes an evaluation's folder, with nothing left in it of an earlier try.</summary>
    public string MakeFresh(long id)
    {
        Remove(id);
        return Directory.CreateDirectory(PathOf(id)).FullName;
    }

    /// <summary>An evaluation's files, by their paths within its folder. Links are left out.</summary>
    public IEnumerable<(string Name, FileInfo File)> FilesOf(long id) =>
        from file in new DirectoryInfo(PathOf(id)).EnumerateFiles("*", WithoutLinks(recurse: true))
        select (Path.GetRelativePath(PathOf(id), file.FullName).Replace(Path.DirectorySeparatorChar, '/'), file);

    public void CopyTo(KeptFolders other)
    {
        foreach (long id in Ids())
        {
            string folder = other.MakeFresh(id);
            foreach ((string name, FileInfo file) in FilesOf(id))
                FileContents.Copy(file, Path.Combine(folder, name));
        }
    }

    public void Remove(long id)
    {
        var folder = new DirectoryInfo(PathOf(id));
        if (!folder.Exists)
            return;
        try
        {
            folder.Delete(recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Unlock(folder);
            folder.Delete(recursive: true);
        }
    }

    /// <summary>
    /// For a folder that is merely in the way: on Windows, a virus scanner or a viewer may hold one of its files.
    /// </summary>
    public void TryRemove(long id)
    {
        try
        {
            Remove(id);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It stays, which costs some room and no result.
        }
    }

    /// <summary>Leaves no trace in a run that has kept nothing.</summary>
    public void RemoveIfEmpty()
    {
        if (Directory.Exists(root) && !Directory.EnumerateFileSystemEntries(root).Any())
            Directory.Delete(root);
    }

    private static long? IdOf(DirectoryInfo folder) =>
        folder.LinkTarget is null && long.TryParse(folder.Name, CultureInfo.InvariantCulture, out long id) ? id : null;

    private static EnumerationOptions WithoutLinks(bool recurse) =>
        new() { RecurseSubdirectories = recurse, AttributesToSkip = FileAttributes.ReparsePoint };

    /// <summary>
    /// A read-only file stops its own removal on Windows, and a read-only folder that of its contents on Unix.
    /// </summary>
    private static void Unlock(DirectoryInfo folder)
    {
        if (!OperatingSystem.IsWindows())
            folder.UnixFileMode |= UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        foreach (FileSystemInfo entry in folder.EnumerateFileSystemInfos("*", WithoutLinks(recurse: false)))
        {
            if (OperatingSystem.IsWindows())
                entry.Attributes &= ~FileAttributes.ReadOnly;
            if (entry is DirectoryInfo inner)
                Unlock(inner);
        }
    }
}
