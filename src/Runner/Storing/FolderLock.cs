using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Storing;

/// <summary>Keeps other processes out of a folder. The system lets go when the process ends, however it ends.</summary>
internal sealed class FolderLock : IDisposable
{
    private readonly FileStream held;

    public FolderLock(string folder, Action<string> note)
    {
        string path = Path.Combine(folder, ".lock");
        held = TryHold(path)
            ?? throw new Place(folder).Error(
                "another moeakit process is using this folder. Wait for it to end, or choose another folder with --out."
            );

        // .NET carries on in silence where locks are not to be had, so the only sign is that a second one is granted.
        using FileStream? second = TryHold(path);
        if (second is null)
            return;
        note(
            $"warning: {folder}: files cannot be locked here, so nothing keeps a second moeakit process out of this "
                + "folder. Run one at a time in it, since two would spoil its journals."
        );
    }

    public void Dispose() => held.Dispose();

    private static FileStream? TryHold(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
