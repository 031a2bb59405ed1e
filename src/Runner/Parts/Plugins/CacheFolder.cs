namespace MoeaKit.Runner.Parts;

/// <summary>Where compiled sources are kept: not beside an experiment, whose folder may be from anyone.</summary>
internal static class CacheFolder
{
    public const string Variable = "MOEAKIT_CACHE";

    /// <summary>Null for a user with no home.</summary>
    public static string? Find()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen)
            return Path.Combine(chosen, "compiled");
        string caches = OfSystem();
        return Path.IsPathFullyQualified(caches) ? Path.Combine(caches, "moeakit", "compiled") : null;
    }

    private static string OfSystem()
    {
        if (OperatingSystem.IsWindows())
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } caches)
            return caches;
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
    }
}
