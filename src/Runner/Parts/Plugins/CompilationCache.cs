using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// Keeps compiled sources between commands, since starting the compiler takes seconds. An entry is named by a hash of
/// all that went into it, so it cannot go stale, and begins with a checksum, so damage only costs a compilation.
/// </summary>
/// <param name="folder">Where the entries are. Any number of processes may share it, and it may be unusable.</param>
/// <param name="toolchain">Differs between any two toolchains that could compile one source differently.</param>
internal sealed class CompilationCache(string folder, string toolchain)
{
    public const int MostEntries = 200;

    private const string Extension = ".compiled";
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
    private const UnixFileMode OthersWrite = UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    /// <summary>The source's assembly: the one that was kept, or else a fresh one, which is kept.</summary>
    public byte[] ImageOf(SourceFile source, Func<SourceFile, byte[]> compile)
    {
        byte[] key = SHA256.HashData(MemoryMarshal.AsBytes($"{toolchain}\0{source.Path}\0{source.Text}".AsSpan()));
        if (TryRead(key) is { } kept)
            return kept;
        byte[] image = compile(source);
        TryWrite(key, image);
        return image;
    }

    /// <summary>An entry is code that will be run, so none is taken from a folder that others can write to.</summary>
    private bool IsPrivate => OperatingSystem.IsWindows() || (File.GetUnixFileMode(folder) & OthersWrite) == 0;

    /// <summary>It covers the key too, so a sound entry under another's name is refused.</summary>
    private static byte[] ChecksumOf(byte[] key, byte[] image) => SHA256.HashData([.. key, .. image]);

    private string PathOf(byte[] key) => Path.Combine(folder, Convert.ToHexStringLower(key) + Extension);

    private byte[]? TryRead(byte[] key)
    {
        try
        {
            if (!File.Exists(PathOf(key)) || !IsPrivate)
                return null;
            byte[] entry = File.ReadAllBytes(PathOf(key));
            if (entry.Length <= SHA256.HashSizeInBytes)
                return null;
            byte[] image = entry[SHA256.HashSizeInBytes..];
            return entry.AsSpan().StartsWith(ChecksumOf(key, image)) ? image : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void TryWrite(byte[] key, byte[] image)
    {
        try
        {
            if (OperatingSystem.IsWindows())
                Directory.CreateDirectory(folder);
            else
                Directory.CreateDirectory(folder, OwnerOnly);
            if (!IsPrivate)
                return;
            MakeRoom();

            // Each writer has a draft of its own. One that a kill leaves behind ages out like any entry.
            string draft = Path.Combine(folder, Guid.NewGuid().ToString("N") + Extension);
            File.WriteAllBytes(draft, [.. ChecksumOf(key, image), .. image]);
            File.Move(draft, PathOf(key), overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A full or read-only disk only means compiling again next time.
        }
    }

    private void MakeRoom()
    {
        FileInfo[] entries = new DirectoryInfo(folder).GetFiles("*" + Extension);
        foreach (FileInfo old in entries.OrderByDescending(entry => entry.LastWriteTimeUtc).Skip(MostEntries - 1))
            old.Delete();
    }
}
