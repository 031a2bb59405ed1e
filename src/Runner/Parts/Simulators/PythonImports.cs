using System.Text.RegularExpressions;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// Finds the modules beside a Python script that it imports, directly or not, by reading its import statements.
/// </summary>
internal static partial class PythonImports
{
    /// <summary>The full paths of their files, in order. Of a package, every Python file counts.</summary>
    public static IEnumerable<string> Of(string script)
    {
        string folder = Path.GetDirectoryName(script)!;
        var found = new SortedSet<string>(StringComparer.Ordinal) { script };
        for (var unread = new Queue<string>(found); unread.TryDequeue(out string? file);)
        {
            foreach (
                string imported in NamesIn(file)
                    .SelectMany(name => FilesOf(Path.Combine(folder, name)))
                    .Where(found.Add)
            )
                unread.Enqueue(imported);
        }
        return found.Where(file => file != script);
    }

    private static IEnumerable<string> NamesIn(string file)
    {
        using var text = new StreamReader(TextInput.OpenShared(file));
        return Statement()
            .Matches(text.ReadToEnd())
            .SelectMany(statement => statement.Groups["name"].Captures)
            .Select(name => name.Value)
            .Distinct();
    }

    /// <summary>
    /// A folder without <c>__init__.py</c> may hold results or data that merely share a library's name.
    /// </summary>
    private static string[] FilesOf(string module) =>
        File.Exists(Path.Combine(module, "__init__.py"))
            ? Directory.GetFiles(module, "*.py", SearchOption.AllDirectories)
        : File.Exists(module + ".py") ? [module + ".py"]
        : [];

    // The first part of each dotted name in 'from a.b import c' and in 'import a.b as c, d'.
    [GeneratedRegex(
        @"(?:^|[;:])[ \t]*(?:from[ \t]+(?<name>\w+)[\w.]*[ \t]+import\b"
            + @"|import[ \t]+(?:(?<name>\w+)[\w.]*(?:[ \t]+as[ \t]+\w+)?(?:[ \t]*,[ \t]*|(?![\w.])))+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Statement();
}
