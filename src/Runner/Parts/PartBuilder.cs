using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>Makes parts from the keys of an experiment file, and writes their settings back as JSON.</summary>
internal sealed class PartBuilder(Catalog catalog, PluginLoader? plugins = null)
{
    /// <summary>The part that a map's <c>source</c>, or else its <c>name</c>, stands for.</summary>
    public Part Named<T>(MapNode map)
    {
        if (plugins?.Find(typeof(T), map) is { } own)
            return own;
        Node name = map["name"]
            ?? throw map.Place.Error(
                $"this {Catalog.NameOf(typeof(T))} has no 'name'. Add one; 'moeakit list' shows them all."
            );
        return catalog.Get(typeof(T), name.AsText("name"), name.Place);
    }

    /// <summary>
    /// Makes a part. The map may hold its settings and the <paramref name="otherKeys"/>, which are the caller's to
    /// read.
    /// </summary>
    public Configured<T> Build<T>(Part part, MapNode map, params IEnumerable<string> otherKeys) =>
        part.Guard(map.Place, () =>
        {
            if (
                part.Plugin is not null
                && part.Settings.FirstOrDefault(setting => otherKeys.Any(key => Spelling.Same(key, setting.Key)))
                    is { } clash
            )
                throw map.Place.Error(
                    $"{part.Type.Name} has a setting '{clash.Key}', and the experiment file has its own "
                        + "use for that key. Rename it, or give its [Setting] another Key."
                );
            Dictionary<Setting, object?> values = ReadValues(part, map, otherKeys);
            object instance = Create(part, map, values);
            JsonObject all = [];
            JsonObject changed = [];
            foreach (Setting setting in part.Settings)
            {
                object? value = values.GetValueOrDefault(setting, setting.Default);
                all[setting.Key] = ToJson(value);
                if (ChangesFrom(setting.Default, value) is { } change)
                    changed[setting.Key] = change;
            }
            return new Configured<T>(part, (T)instance, map, all, changed);
        });

    /// <summary>Every registered part of a kind, with its default settings.</summary>
    public IEnumerable<(string Name, T Instance)> Defaults<T>() =>
        catalog.All(typeof(T)).Select(part => (part.Name, (T)part.Create(new Dictionary<Setting, object?>())));

    public JsonNode? ToJson(object? value) =>
        value switch
        {
            null => null,
            // JSON has no infinity. Only a default can be one, and a key without a value stands for its default.
            double real when !double.IsFinite(real) => null,
            bool flag => flag,
            string text => text,
            Enum choice => SettingValue.NameOf(choice),
            int whole => whole,
            long whole => whole,
            IConvertible number => number.ToDouble(System.Globalization.CultureInfo.InvariantCulture),
            IEnumerable<double> list => new JsonArray([.. list.Select(item => (JsonNode)item)]),
            _ => new JsonObject([
                new("name", catalog.Of(value).Name),
                .. ValuesOf(value).Select(pair => KeyValuePair.Create(pair.Key.Key, ToJson(pair.Value))),
            ]),
        };

    public static InputException Refusal(ArgumentException error, Part part, MapNode map, string subject)
    {
        Setting? setting = part.Settings.FirstOrDefault(s => s.Member == error.ParamName);
        Place place = (setting is null ? null : map[setting.Key])?.Place ?? map.Place;
        return place.Error($"{subject}: {InputException.Reason(error)}");
    }

    private Dictionary<Setting, object?> ReadValues(Part part, MapNode map, IEnumerable<string> otherKeys)
    {
        map.AllowOnly(otherKeys.Union(part.Settings.Select(setting => setting.Key)), $"setting of {part.Name}:");
        var values = new Dictionary<Setting, object?>();
        foreach (Setting setting in part.Settings)
        {
            if (map[setting.Key] is { } node)
                values[setting] = setting.IsPart ? ReadInner(setting, node) : SettingValue.Read(setting, node);
        }
        return values;
    }

    /// <summary>
    /// An operator's keys change the one that the algorithm has by default, unless they name another.
    /// </summary>
    private object ReadInner(Setting setting, Node node)
    {
        MapNode map = node.AsNamed($"'{setting.Key}'");
        Part? usual = setting.Default is null ? null : catalog.Of(setting.Default);
        if (node is ScalarNode number && Numbers.TryParse(number.Text, out _) && usual?.Settings is [var first, ..])
            throw node.Place.Error(
                $"'{setting.Key}' takes its settings by name, like '{setting.Key}: {{{first.Key}: "
                    + $"{number.Text}}}'. 'moeakit list {usual.Name}' shows them."
            );
        Part part =
            map["name"] is { } name && !Spelling.Same(name.AsText("name"), usual?.Name ?? "")
                ? catalog.Get(setting.Type, name.AsText("name"), name.Place)
                : usual
                    ?? throw map.Place.Error($"'{setting.Key}' has no 'name'. Add one; 'moeakit list' shows them all.");

        Dictionary<Setting, object?> values = ReadValues(part, map, ["name"]);
        if (part == usual)
        {
            foreach ((Setting inner, object? value) in ValuesOf(setting.Default!, part))
                values.TryAdd(inner, value);
        }
        return Create(part, map, values);
    }

    private JsonNode? ChangesFrom(object? usual, object? value)
    {
        JsonNode? before = ToJson(usual);
        JsonNode? after = ToJson(value);
        if (JsonNode.DeepEquals(before, after))
            return null;
        if (after is not JsonObject)
            return after;

        bool samePart = usual?.GetType() == value!.GetType();
        JsonObject changes = samePart ? [] : new() { ["name"] = catalog.Of(value).Name };
        foreach ((Setting setting, object? inner) in ValuesOf(value))
        {
            if (ChangesFrom(samePart ? setting.Property!.GetValue(usual) : setting.Default, inner) is { } change)
                changes[setting.Key] = change;
        }
        return changes;
    }

    private IEnumerable<KeyValuePair<Setting, object?>> ValuesOf(object instance, Part? part = null) =>
        (part ?? catalog.Of(instance))
            .Settings.Where(setting => setting.Property is not null)
            .Select(setting => KeyValuePair.Create(setting, setting.Property!.GetValue(instance)));

    private static object Create(Part part, MapNode map, Dictionary<Setting, object?> values)
    {
        try
        {
            return part.Create(values);
        }
        catch (ArgumentException error)
            when (part.Plugin is null || part.Settings.Any(setting => setting.Member == error.ParamName))
        {
            throw Refusal(error, part, map, part.Name);
        }
    }
}
