using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Commands;

/// <summary>A user's own file, which is replaced whole or not at all, and never behind a spreadsheet's back.</summary>
internal sealed class GuardedFile
{
    private readonly string target;

    /// <summary>Takes note of what the file holds, so make it before reading what the change will rest on.</summary>
    public GuardedFile(string path)
    {
        Place = new Place(path);
        var named = new FileInfo(path);
        target = named.LinkTarget is null ? path : named.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        Bytes = Explaining(ReadIfFree);
    }

    public Place Place { get; }

    /// <summary>Empty if there is no such file.</summary>
    public byte[] Bytes { get; }

    public void Replace(byte[] content) =>
        Explaining(() =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target))!);
            string partial = Invariant($"{target}.{Environment.ProcessId}{WholeFile.PartialSuffix}");
            try
            {
                WriteLikeTarget(partial, content);
                if (!ReadIfFree().SequenceEqual(Bytes))
                    throw Place.Error("it changed while the suggestions were chosen, so nothing was added. Try again.");
                if (OperatingSystem.IsWindows() && File.Exists(target))
                    File.Replace(partial, target, null);
                else
                    File.Move(partial, target, overwrite: true);
            }
            finally
            {
                File.Delete(partial);
            }
            return content;
        });

    /// <summary>What Excel and LibreOffice keep beside a file while it is open.</summary>
    private static IEnumerable<string> LockFilesOf(string path) =>
        from name in (string[])[$"~${Path.GetFileName(path)}", $".~lock.{Path.GetFileName(path)}#"]
        select Path.Combine(Path.GetDirectoryName(path) ?? "", name);

    private void WriteLikeTarget(string path, byte[] content)
    {
        using var file = new ResultStream(path, FileMode.Create);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            File.SetUnixFileMode(path, File.GetUnixFileMode(target));
        file.Write(content);
        file.Flush(flushToDisk: true);
    }

    private byte[] ReadIfFree()
    {
        if (LockFilesOf(target).Concat(LockFilesOf(Place.Source)).FirstOrDefault(File.Exists) is { } lockFile)
        {
            throw Place.Error(
                "it is open in a spreadsheet, so nothing was added. Save and close it, then try again. "
                    + $"If it is not open, delete {lockFile}, which a spreadsheet left behind."
            );
        }
        if (!File.Exists(target))
            return [];

        using FileStream file = OpenAlone();
        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Excel keeps no lock file for a CSV file, but holds it so that Windows refuses this.</summary>
    private FileStream OpenAlone()
    {
        try
        {
            return new FileStream(target, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error)
        {
            throw Place.Error(
                "it cannot be written, so nothing was added. If it is open in a spreadsheet, save and "
                    + $"close it, then try again. {error.Message}"
            );
        }
    }

    private byte[] Explaining(Func<byte[]> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Place.Error($"it cannot be written, so nothing was added. {error.Message}");
        }
    }
}
