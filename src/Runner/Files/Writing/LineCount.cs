namespace MoeaKit.Runner.Files;

/// <summary>
/// A file that was cut anywhere has fewer line feeds than it had. Unlike its size or its hash, their number survives a
/// change of line ends, as git makes on Windows.
/// </summary>
internal static class LineCount
{
    /// <summary>The whole lines of a file; 0 if there is no such file.</summary>
    public static long Of(string path)
    {
        if (!File.Exists(path))
            return 0;
        using FileStream file = TextInput.OpenShared(path);
        Span<byte> block = stackalloc byte[1 << 15];
        long lines = 0;
        while (file.Read(block) is > 0 and int length)
            lines += block[..length].Count((byte)'\n');
        return lines;
    }
}
