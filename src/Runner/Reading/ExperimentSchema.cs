using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.ExperimentKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>
/// The JSON Schema (draft 7) of experiment files, made from the settings that the checks read. It offers each name in
/// its usual spelling alone, and cannot know a plug-in's settings or the rules that join two keys.
/// </summary>
internal sealed class ExperimentSchema(Catalog catalog)
{
    // YAML 1.1 takes 2e4 for text, and YAML 1.2 takes 20_000 for text.
    private const string NumberAsText = @"^[-+]?[0-9_]*\.?[0-9][0-9_]*([eE][-+]?[0-9]+)?$";

    private readonly JsonObject definitions = [];
    private readonly PartBuilder builder = new(catalog);

    public static JsonObject Of(Catalog catalog) => new ExperimentSchema(catalog).Build();

    private static JsonArray Words(params IEnumerable<string?> words) =>
        ExperimentJson.Array(words.Select(word => (JsonNode?)word));

    private static JsonObject OfType(params string[] types) => new() { ["type"] = Words(types) };

    private static JsonObject AnyOf(params IEnumerable<JsonObject> choices) =>
        new() { ["anyOf"] = ExperimentJson.Array(choices) };

    private static JsonObject OneOrList(JsonObject item) =>
        AnyOf(new JsonObject { ["type"] = Words("array", "null"), ["items"] = item.DeepClone() }, item);

    private static JsonObject Word() => OfType("string", "number", "boolean", "null");

    private static JsonObject Number(Setting setting)
    {
        JsonObject schema = OfType(setting.IsWhole ? "integer" : "number", "string", "null");
        schema["pattern"] = NumberAsText;
        if (double.IsFinite(setting.Rule.Min))
            schema[setting.Rule.ExcludeMin ? "exclusiveMinimum" : "minimum"] = setting.Rule.Min;
        if (double.IsFinite(setting.Rule.Max))
            schema["maximum"] = setting.Rule.Max;
        return schema;
    }

    private JsonObject Build()
    {
        JsonObject root = Map([Keys.Schema, .. Keys.OfExperiment], Keys.Problems.Key);
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "MoeaKit experiment");
        root["definitions"] = definitions;
        return root;
    }

    private JsonObject Map(IEnumerable<Setting> settings, params string[] required)
    {
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                settings
                    .DistinctBy(setting => setting.Key)
                    .Select(setting => KeyValuePair.Create(setting.Key, (JsonNode?)Property(setting)))
            ),
            ["additionalProperties"] = false,
        };
        if (required.Length > 0)
            schema["required"] = Words(required);
        return schema;
    }

    private JsonObject Property(Setting setting) =>
        Keys.OfProblem.Contains(setting) ? Shared(setting.Key, () => Described(setting)) : Described(setting);

    private JsonObject Described(Setting setting)
    {
        JsonObject schema = ValueOf(setting);
        schema.Insert(0, "description", setting.Rule.Description);
        if (builder.ToJson(setting.Default) is { } usual)
            schema["default"] = usual;
        return schema;
    }

    private JsonObject ValueOf(Setting setting) =>
        setting switch
        {
            { IsNumberList: true } => OneOrList(Number(setting)),
            { IsPart: true } => AnyOf(
                OfType("null"),
                Shared(Catalog.NameOf(setting.Type), () => AnyOf(Parts(setting.Type, [])))
            ),
            { Type.IsEnum: true } => new() { ["enum"] = Words([.. SettingValue.NamesOf(setting.Type), null]) },
            _ when setting.IsWhole || setting.Type == typeof(double) => Number(setting),
            _ when setting.Type == typeof(bool) => AnyOf(
                OfType("boolean", "null"),
                new() { ["enum"] = Words("yes", "no", "on", "off") }
            ),
            _ when setting.Type.IsAssignableTo(typeof(Node)) => StructureOf(setting),
            _ => Word(),
        };

    private JsonObject StructureOf(Setting setting) =>
        setting switch
        {
            _ when setting == Keys.Algorithms => Entries(
                typeof(Algorithm),
                [Keys.Label],
                Map([CommandKeys.Name, Keys.Label, .. ImportedFronts.PartNamed("").Settings], ImportedFronts.Key)
            ),
            _ when setting == Keys.Indicators => Entries(typeof(Indicator), [Keys.Label]),
            _ when setting == Keys.Problems => Entries(
                typeof(Problem),
                Keys.OfProblem,
                Map(
                    [.. CommandKeys.OfProblem, .. Keys.OfProblem],
                    CommandKeys.Name.Key,
                    CommandKeys.Command.Key,
                    CommandKeys.Variables.Key,
                    CommandKeys.Objectives.Key
                ),
                Map(
                    [.. LabProblem.OwnKeys, .. Keys.OfProblem],
                    CommandKeys.Name.Key,
                    Keys.Known.Key,
                    CommandKeys.Variables.Key,
                    CommandKeys.Objectives.Key
                )
            ),
            _ when setting == Keys.Stop => AnyOf(OfType("null"), Map(Keys.StopRule.Settings)),
            _ when setting == Keys.Settings => new()
            {
                ["type"] = Words("object", "null"),
                ["additionalProperties"] = OfType("object"),
            },
            _ when setting == Keys.Published => AnyOf(OfType("string"), OneOrList(Map(PublishedFigures.Keys))),
            _ when setting == Keys.Start => OfType("string", "array", "null"),
            _ when setting == CommandKeys.Folder => AnyOf(OfType("null"), Map(CommandKeys.OfFolder)),
            _ when setting == CommandKeys.Variables => OneOrList(Map(ColumnKeys.OfVariable, CommandKeys.Name.Key)),
            _ when setting == CommandKeys.Objectives => OneOrList(
                AnyOf(OfType("string"), Map(ColumnKeys.OfObjective, CommandKeys.Name.Key))
            ),
            _ when setting == CommandKeys.Constraints => OneOrList(Map(ColumnKeys.OfConstraint, CommandKeys.Name.Key)),
            _ when setting == CommandKeys.Outputs => OneOrList(
                AnyOf(OfType("string"), Map(ColumnKeys.OfOutput, CommandKeys.Name.Key))
            ),
            _ => OneOrList(Word()),
        };

    private JsonObject Entries(Type kind, IReadOnlyList<Setting> otherKeys, params JsonObject[] otherForms) =>
        OneOrList(Shared(Catalog.NameOf(kind), () =>
            {
                JsonObject plugin = Map(
                    [CommandKeys.Name, .. PluginLoader.Keys, .. otherKeys],
                    PluginLoader.Source.Key
                );
                plugin["additionalProperties"] = true;
                return AnyOf([.. Parts(kind, otherKeys, "name"), plugin, .. otherForms]);
            }));

    /// <summary>A bare name, then each part of a kind as a map.</summary>
    private IEnumerable<JsonObject> Parts(Type kind, IReadOnlyList<Setting> otherKeys, params string[] required)
    {
        yield return new() { ["enum"] = Words(catalog.All(kind).Select(part => part.Name)) };
        foreach (Part part in catalog.All(kind))
        {
            JsonObject map = Map([.. otherKeys, .. part.Settings], required);
            map["properties"]!
                .AsObject()
                .Insert(0, "name", new JsonObject { ["const"] = part.Name, ["description"] = part.Summary });
            yield return map;
        }
    }

    private JsonObject Shared(string name, Func<JsonObject> make)
    {
        // The name is taken first, since an operator may hold others of its own kind.
        if (definitions.TryAdd(name, null))
            definitions[name] = make();
        return new() { ["$ref"] = $"#/definitions/{name}" };
    }
}
