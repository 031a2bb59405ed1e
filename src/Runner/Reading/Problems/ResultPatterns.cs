using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>The <c>pattern</c> keys of a problem's objectives, constraints and outputs.</summary>
internal static class ResultPatterns
{
    private static readonly Setting[] Lists = [CommandKeys.Objectives, CommandKeys.Constraints, CommandKeys.Outputs];

    /// <summary>How to find each result, in the order of the problem's columns.</summary>
    public static SoughtResult[] Read(MapNode problem, DeclaredColumns columns)
    {
        Dictionary<string, Node> patterns = In(problem);
        string[] results = [.. columns.Objectives.Select(o => o.Name), .. columns.Constraints.Select(c => c.Name)];
        string[] names = [.. results, .. columns.Variables.Select(variable => variable.Name)];
        return
        [
            .. results.Select(name =>
                patterns.TryGetValue(name, out Node? pattern)
                    ? Parse(name, pattern)
                    : SoughtResult.ByName(name, [.. names.Except([name])])
            ),
        ];
    }

    /// <summary>For a problem that has no <c>folder</c>.</summary>
    public static void Refuse(MapNode problem)
    {
        if (In(problem).Values.FirstOrDefault() is not { } pattern)
            return;
        throw pattern.Place.Error(
            "a 'pattern' finds a result in a solver's files, so it needs 'folder'. Add that, or remove it."
        );
    }

    /// <summary>
    /// In the identity they stand apart from the columns, so that a mended one can be accepted as a change.
    /// </summary>
    public static void AddTo(MapNode problem, JsonObject definition, JsonObject identity)
    {
        Dictionary<string, Node> patterns = In(problem);
        foreach (JsonNode? column in Lists.SelectMany(list => definition[list.Key]?.AsArray() ?? []))
        {
            string name = (string)column![CommandKeys.Name.Key]!;
            if (patterns.GetValueOrDefault(name)?.AsText(ColumnKeys.Pattern.Key) is not { } pattern)
                continue;
            column[ColumnKeys.Pattern.Key] = pattern;
            identity[$"{ColumnKeys.Pattern.Key} of {name}"] = pattern;
        }
    }

    private static Dictionary<string, Node> In(MapNode problem) =>
        new(
            from list in Lists
            from column in (problem[list.Key]?.AsList() ?? []).OfType<MapNode>()
            let pattern = column[ColumnKeys.Pattern.Key]
            where pattern is not null
            select KeyValuePair.Create(column.Get(CommandKeys.Name, ""), pattern)
        );

    private static SoughtResult Parse(string name, Node pattern)
    {
        string text = pattern.AsText(ColumnKeys.Pattern.Key);
        try
        {
            return SoughtResult.ByPattern(name, text);
        }
        catch (ArgumentException error)
        {
            throw pattern.Place.Error(
                $"the 'pattern' of '{name}' is not a regular expression. {error.Message} "
                    + @"Write it in single quotes, like 'tpd\s*=\s*(\S+)'."
            );
        }
    }
}
