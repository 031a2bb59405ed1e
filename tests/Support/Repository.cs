namespace MoeaKit.Tests;

/// <summary>Finds files of the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    /// <summary>
    /// A file of other projects' test data, kept beside the checkout. Skips the test where it is absent.
    /// </summary>
    public static string OutsideData(string relativePath)
    {
        string path = PathOf(Path.Combine("..", "shared", "data", relativePath));
        if (!Path.Exists(path))
            Assert.Ignore($"The outside test data '{relativePath}' is not on this machine.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "MoeaKit.sln")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
