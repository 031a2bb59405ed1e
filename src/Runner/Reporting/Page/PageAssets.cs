using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Fluid;

namespace MoeaKit.Runner.Reporting;

/// <summary>The template, styles and scripts that are built into the command.</summary>
internal static partial class PageAssets
{
    private static readonly Assembly Own = typeof(PageAssets).Assembly;

    // These are made once, since a run's report is written again and again.
    public static IFluidTemplate Template { get; } = new FluidParser().Parse(Read(Own, "report.liquid"));

    public static string Modules { get; } = ImportMap();

    public static string Style { get; } = string.Concat(NamesIn(Own, ".css").Select(name => Read(Own, name)));

    /// <summary>The bundle, after the file of comments that holds the notices of the libraries in it.</summary>
    public static string Plotly()
    {
        var plotly = Assembly.Load("Plotly.NET");
        string ReadEnding(string ending) => Read(plotly, NamesIn(plotly, ending).Single());
        return ReadEnding(".min.js.LICENSE.txt") + ReadEnding(".min.js");
    }

    /// <summary>
    /// An import map that holds each module of the script as a data URL, so that one file needs no bundler. Such a URL
    /// has no folder, so a module is imported by its file's name alone, which must be unique.
    /// </summary>
    private static string ImportMap()
    {
        var imports = new JsonObject();
        foreach (string name in NamesIn(Own, ".js"))
        {
            byte[] source = Encoding.UTF8.GetBytes(FolderOfImport().Replace(Read(Own, name), ""));
            imports[name] = $"data:text/javascript;base64,{Convert.ToBase64String(source)}";
        }
        return new JsonObject { ["imports"] = imports }.ToJsonString();
    }

    [GeneratedRegex(@"(?<= from ')[\w./]+/")]
    private static partial Regex FolderOfImport();

    private static IEnumerable<string> NamesIn(Assembly assembly, string ending) =>
        assembly
            .GetManifestResourceNames()
            .Where(name => name.EndsWith(ending, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    private static string Read(Assembly assembly, string name)
    {
        using Stream stream = assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return Encoding.UTF8.GetString(bytes);
    }
}
