using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.ColumnKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>Reads one entry of <c>variables</c>.</summary>
internal static class VariableReader
{
    private static readonly Setting[] KeysOfAnyKind = [Keys.Name, Keys.Type, Keys.Count, Keys.Unit];

    public static Variable Read(MapNode map, string name)
    {
        VariableKind kind = map.Get(Keys.Type, ImpliedKind(map));
        CheckKeys(map, name, kind);
        Variable variable = kind switch
        {
            VariableKind.Real => Range(map, name, map.Get(Keys.Min, 0.0), map.Get(Keys.Max, 0.0)),
            VariableKind.Integer => Integer(map, name),
            VariableKind.Choice => Variable.Choice(name, Words(map)),
            VariableKind.Ordered => Ordered(map, name),
            VariableKind.Shares => Variable.Shares(name, Words(map), map.Get<double>(Keys.Total)),
            VariableKind.Permutation => Variable.Permutation(name, map.Get(Keys.Length, 0)),
            _ => Variable.Binary(name),
        };
        if (map.Get<Scale>(Keys.Scale) == Scale.Log)
            variable = variable.OnLogScale();
        if (map.Get<int?>(Keys.Count) is { } count)
            variable = variable.Repeat(count);
        return variable.WithUnit(map.Get<string?>(Keys.Unit));
    }

    private static VariableKind ImpliedKind(MapNode map)
    {
        if (map.Has(Keys.Values))
            return VariableKind.Choice;
        return map.Has(Keys.Length) ? VariableKind.Permutation : VariableKind.Real;
    }

    private static void CheckKeys(MapNode map, string name, VariableKind kind)
    {
        Form form = kind switch
        {
            VariableKind.Real or VariableKind.Integer => new(
                [Keys.Min, Keys.Max],
                [Keys.Scale, Keys.Step],
                "min: 1, max: 8"
            ),
            VariableKind.Choice => new([Keys.Values], [], "values: [steel, aluminium]"),
            VariableKind.Ordered => new([Keys.Values], [], "type: ordered, values: [6, 8, 10, 16]"),
            VariableKind.Shares => new([Keys.Values], [Keys.Total], "type: shares, values: [sand, cement, water]"),
            VariableKind.Permutation => new([Keys.Length], [], "length: 5"),
            _ => new([], [], ""),
        };
        string subject = $"the {SettingValue.NameOf(kind)} variable '{name}'";
        Setting[] allowed = [.. KeysOfAnyKind, .. form.Needed, .. form.Optional];
        if (Keys.OfVariable.Except(allowed).FirstOrDefault(map.Has) is { } extra)
        {
            throw map[extra.Key]!.Place.Error(
                $"{subject} cannot have '{extra.Key}'. Remove that, or change its 'type'."
            );
        }
        if (form.Needed.FirstOrDefault(key => !map.Has(key)) is { } missing)
            throw map.Place.Error($"{subject} has no '{missing.Key}'. Write it like {{name: {name}, {form.Example}}}.");
    }

    private static Variable Range(MapNode map, string name, double min, double max) =>
        map.Get<double?>(Keys.Step) is { } step
            ? Variable.Stepped(name, min, max, step)
            : Variable.Real(name, min, max);

    private static Variable Integer(MapNode map, string name)
    {
        long Whole(Setting key, long fallback) => map.Get(key with { Type = typeof(long) }, fallback);
        long min = Whole(Keys.Min, 0);
        long max = Whole(Keys.Max, 0);
        return Whole(Keys.Step, 1) == 1 ? Variable.Integer(name, min, max) : Range(map, name, min, max);
    }

    /// <summary>Numbers where every value is one, and otherwise names.</summary>
    private static Variable Ordered(MapNode map, string name)
    {
        string[] words = Words(map);
        bool areNumbers = words.All(word => Numbers.TryParse(WithoutGrouping(word), out _));
        if (!areNumbers)
            return Variable.Ordered(name, words);
        return Variable.Ordered(name, map.Get<double[]>(Keys.Values with { Type = typeof(double[]) }));
    }

    private static string WithoutGrouping(string word) =>
        word.Replace("_", "", StringComparison.Ordinal).Replace(",", "", StringComparison.Ordinal);

    private static string[] Words(MapNode map) =>
        [.. map[Keys.Values.Key]!.AsList().Select(value => value.AsText(Keys.Values.Key))];

    /// <summary>The keys that a kind of variable must have and may have, and how it is written.</summary>
    private sealed record Form(Setting[] Needed, Setting[] Optional, string Example);
}
