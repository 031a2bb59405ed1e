using System.Text.Json.Nodes;

namespace MoeaKit.Runner.Files;

/// <summary>A hidden second copy, beside it, of a JSON file that holds what no journal could give back.</summary>
internal static class SpareCopy
{
    public static string NameOf(string name) => $".{name}.spare";

    public static string PathOf(string path) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", NameOf(Path.GetFileName(path)));

    public static void WriteBoth(string path, JsonNode json)
    {
        JsonFile.Write(path, json);
        JsonFile.Write(PathOf(path), json);
    }

    public static void DeleteBoth(string path)
    {
        File.Delete(PathOf(path));
        File.Delete(path);
    }

    /// <summary>Reads the file or, if that is missing or damaged, its spare. Null if neither can be read.</summary>
    public static T? ReadEither<T>(string path, Func<JsonObject, T> read)
        where T : class => JsonFile.TryRead(path, read) ?? JsonFile.TryRead(PathOf(path), read);

    /// <summary>Puts the spare in place of a file that is missing or damaged, and says whether it did.</summary>
    public static bool Restore<T>(string path, Func<JsonObject, T> read)
        where T : class
    {
        string spare = PathOf(path);
        bool hasSpare = JsonFile.TryRead(spare, read) is not null;
        bool isWhole = JsonFile.TryRead(path, read) is not null;
        if (hasSpare && !isWhole)
            WholeFile.Copy(spare, path);
        if (isWhole && !hasSpare && File.Exists(spare))
            WholeFile.Copy(path, spare);
        return hasSpare && !isWhole;
    }
}
