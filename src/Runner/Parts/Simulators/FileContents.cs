using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>Files of a user's program, which may be of any kind.</summary>
internal static class FileContents
{
    /// <summary>
    /// Follows links. A pipe or a device has no length, and counts as empty, since reading it might never end.
    /// </summary>
    public static Stream Open(FileInfo file) => IsEmpty(file) ? Stream.Null : TextInput.OpenShared(file.FullName);

    /// <summary>Copies a file with its permissions, and makes the folder that it goes in.</summary>
    public static void Copy(FileInfo file, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        if (IsEmpty(file))
            File.WriteAllBytes(path, []);
        else
            file.CopyTo(path, overwrite: true);
    }

    private static bool IsEmpty(FileInfo file) =>
        (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file) is not { Exists: true, Length: > 0 };
}
