namespace MoeaKit.Runner.Parts;

/// <summary>
/// A temporary stand-in for a run's folder. It goes when it is disposed, unless an evaluation's folder is left in it.
/// </summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("moeakit-").FullName;

    public KeptFolders Folders => new(Path);

    public void Dispose()
    {
        if (Folders.Ids().Count == 0)
            Directory.Delete(Path, recursive: true);
    }
}
