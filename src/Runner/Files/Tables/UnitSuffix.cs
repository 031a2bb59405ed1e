using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Files;

/// <summary>The unit that people put after a column's name, as in 'bake (°C)' or 'width [mm]'.</summary>
internal static partial class UnitSuffix
{
    public static string RemoveFrom(string heading) => Suffix().Replace(heading, "");

    [GeneratedRegex(@"(?<=\S)\s*(\([^()]*\)|\[[^\[\]]*\])$")]
    private static partial Regex Suffix();
}
