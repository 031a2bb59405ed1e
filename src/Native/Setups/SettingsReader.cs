using System.Reflection;
using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Native.Boundary;

namespace MoeaKit.Native.Setups;

/// <summary>
/// Makes algorithms, operators and stop rules from JSON, under the names and keys that experiment files use. The
/// library checks the ranges when a run starts.
/// </summary>
internal static class SettingsReader
{
    private const string Name = "name";
    private const string Batch = "batch";
    private const string Reference = "reference";

    public static Algorithm Algorithm(Field? entry, bool isVectorized)
    {
        if (entry is not { } given)
            return new Auto();
        var algorithm = (Algorithm)Part(typeof(Algorithm), given, new Auto());

        // One child at a time would waste a vectorised model, so it gets as many as Auto breeds.
        bool hasOwnBatch = !given.IsText && given.Keys.Any(key => Spelling.Same(key, Batch));
        if (isVectorized && !hasOwnBatch && algorithm is { EvolvesPopulation: true, BatchSize: 1 })
            Setting(algorithm, "the algorithm", Batch).SetValue(algorithm, Auto.BatchFor(algorithm.PopulationSize));
        return algorithm;
    }

    public static StopRule Stop(Field entry)
    {
        var rule = new StopRule { Reference = entry.Find(Reference)?.Numbers() };
        Set(rule, "stop", entry, otherKey: Reference);
        return rule;
    }

    /// <summary>An entry is a name, or keys. Keys change the usual part, unless they name another.</summary>
    private static object Part(Type kind, Field entry, object usual)
    {
        string? name = entry.IsText ? entry.Text() : entry.Find(Name)?.Text();
        IEnumerable<NamedPart> parts = NamedPart.All.Where(part => part.Type.IsAssignableTo(kind));
        NamedPart named = name is null
            ? parts.First(part => part.Type == usual.GetType())
            : Find(parts, Spelling.Kebab(kind.Name), name);

        object made = named.Create();
        if (named.Type == usual.GetType())
        {
            foreach (PropertyInfo setting in SettingsOf(made))
                setting.SetValue(made, setting.GetValue(usual));
        }
        if (!entry.IsText)
            Set(made, named.Name, entry, otherKey: Name);
        return made;
    }

    private static NamedPart Find(IEnumerable<NamedPart> parts, string kind, string name) =>
        parts.FirstOrDefault(part => Spelling.Same(part.Type.Name, name))
        ?? Names.Find(kind, name, parts, part => part.Name);

    private static void Set(object part, string partName, Field entry, string otherKey)
    {
        foreach (string key in entry.Keys.Where(key => key != otherKey))
        {
            PropertyInfo setting = Setting(part, partName, key);
            object value = Value(setting, entry[key], setting.GetValue(part));
            setting.SetValue(part, value, BindingFlags.DoNotWrapExceptions, null, null, null);
        }
    }

    private static object Value(PropertyInfo setting, Field given, object? usual)
    {
        Type type = Nullable.GetUnderlyingType(setting.PropertyType) ?? setting.PropertyType;
        if (type == typeof(double))
            return given.Number();
        if (type == typeof(int))
            return given.SmallWhole();
        if (type == typeof(long))
            return given.Whole();
        if (type == typeof(bool))
            return given.Flag();
        if (type == typeof(IReadOnlyList<double>))
            return given.Numbers();
        if (type.IsEnum)
            return Names.EnumValue(type, KeyOf(setting), given.Text());
        return Part(type, given, usual!);
    }

    private static PropertyInfo Setting(object part, string partName, string key) =>
        Names.Find($"setting of {partName}:", key, SettingsOf(part), KeyOf);

    private static IEnumerable<PropertyInfo> SettingsOf(object part) =>
        part.GetType().GetProperties().Where(property => property.GetCustomAttribute<SettingAttribute>() is not null);

    private static string KeyOf(PropertyInfo setting) =>
        setting.GetCustomAttribute<SettingAttribute>()!.KeyFor(setting.Name);
}
