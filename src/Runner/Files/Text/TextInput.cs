namespace MoeaKit.Runner.Files;

/// <summary>
/// Opens a user's file, or standard input, as text: unpacked if it is gzip, and decoded as <see cref="DecodedText"/>
/// says.
/// </summary>
internal static class TextInput
{
    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

    public static string NameOf(string path) => path == StandardInput ? "standard input" : path;

    public static TextReader Open(string path) => new DecodedText(BytesOf(path), new Place(NameOf(path)));

    /// <summary>
    /// Opens a file to read it. Windows allows that only if whatever other programs hold it for, as a spreadsheet does,
    /// is shared.
    /// </summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    public static Stream BytesOf(string path)
    {
        if (path == StandardInput)
            return Console.OpenStandardInput();
        if (Directory.Exists(path))
            throw new Place(path).Error("this is a folder. Name a file in it.");
        try
        {
            return OpenShared(path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new Place(path).Error("there is no such file. Check its name, and the folder that you are in.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new Place(path).Error($"it cannot be read. {error.Message}");
        }
    }
}
