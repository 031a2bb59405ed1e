namespace MoeaKit.Runner.Files;

/// <summary>Expands * and ? in paths, which Windows' shells leave to the program.</summary>
internal static class Wildcards
{
    private static readonly EnumerationOptions AsAShellDoes = new()
    {
        MatchType = MatchType.Simple,
        AttributesToSkip = FileAttributes.Hidden,
    };

    /// <summary>
    /// Each path's matches, in order of name. A path that exists as written, or matches nothing, stays as it is.
    /// </summary>
    public static string[] Expand(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => Matches(path).DefaultIfEmpty(path))];

    private static IEnumerable<string> Matches(string path)
    {
        if (Path.Exists(path))
            return [path];
        if (!path.AsSpan().ContainsAny('*', '?'))
            return [];

        path = Path.TrimEndingDirectorySeparator(path);
        string name = Path.GetFileName(path);
        string parent = Path.GetDirectoryName(path) ?? "";
        return from folder in parent.Length == 0 ? [""] : Matches(parent).Where(Directory.Exists)
               from entry in new DirectoryInfo(Path.Combine(folder, "."))
                   .EnumerateFileSystemInfos(name, AsAShellDoes)
                   .Select(entry => entry.Name)
                   .Order(StringComparer.Ordinal)
               select Path.Combine(folder, entry);
    }
}
