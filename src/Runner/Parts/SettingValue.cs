using System.Globalization;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>Reads and checks a setting's plain value: a number, a list of numbers, a flag, a word or an enum.</summary>
internal static class SettingValue
{
    /// <summary>The setting's value in a map, or the fallback where the map leaves it out.</summary>
    public static T Get<T>(this MapNode map, Setting setting, T fallback) =>
        map[setting.Key] is { } node ? (T)Read(setting, node) : fallback;

    public static T Get<T>(this MapNode map, Setting setting) => map.Get(setting, (T)setting.Default!);

    public static object Read(Setting setting, Node node)
    {
        if (setting.IsNumberList)
            return node.AsList().Select(item => ReadNumber(setting, item)).ToArray();
        if (setting.Type == typeof(double))
            return ReadNumber(setting, node);
        if (setting.IsWhole)
            return ReadWhole(setting, node);

        string text = node.AsText(setting.Key);
        if (setting.Type.IsEnum)
            return ReadEnum(setting.Type, setting.Key, text, node.Place);
        if (setting.Type == typeof(string))
            return text;
        if (setting.Type != typeof(bool))
            throw node.Place.Error(
                $"'{setting.Key}' is a {setting.Type.Name}, which a file cannot set. "
                    + "Declare it as an int, a long or a double."
            );
        return text.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" => true,
            "false" or "no" or "off" => false,
            _ => throw node.Place.Error($"'{setting.Key}' is {node.Describe()}, but must be true or false."),
        };
    }

    private static Enum ReadEnum(Type type, string kind, string text, Place place) =>
        Enum.GetValues(type).Cast<Enum>().FirstOrDefault(value => Spelling.Same(value.ToString(), text))
        ?? throw place.Error(Spelling.Unknown(kind, text, NamesOf(type)));

    public static IEnumerable<string> NamesOf(Type enumType) => Enum.GetValues(enumType).Cast<Enum>().Select(NameOf);

    public static string NameOf(Enum value) =>
        value is HypervolumeMethod.LebMeasure ? "lebmeasure" : Spelling.Kebab(value.ToString());

    private static object ReadWhole(Setting setting, Node node)
    {
        double value = ReadNumber(setting, node);
        if (node is ScalarNode { Text: [>= '1' and <= '9', .., '.', '0', '0', '0'] })
            throw node.Place.Error(
                Invariant($"'{setting.Key}' is {node.Describe()}, which could be {value} or {value * 1000}. ")
                    + "Write one of those."
            );
        if (!double.IsInteger(value))
            throw node.Place.Error($"'{setting.Key}' is {node.Describe()}, but must be a whole number.");
        double limit = setting.Type == typeof(int) ? int.MaxValue : 1L << 53;
        if (Math.Abs(value) > limit)
            throw node.Place.Error(Invariant($"'{setting.Key}' is {node.Describe()}, but must be within ±{limit:N0}."));
        return Convert.ChangeType(value, setting.Type, CultureInfo.InvariantCulture);
    }

    private static double ReadNumber(Setting setting, Node node)
    {
        if (
            node is ScalarNode { Text: [>= '0' and <= '9' or '-', ..] text }
            && text.Contains(',', StringComparison.Ordinal)
        )
        {
            throw node.Place.Error(
                $"'{setting.Key}' is {node.Describe()}, and a comma in a number is ambiguous. "
                    + "Write a decimal with a point (0.25) and thousands as 20000 or "
                    + $"20_000{(setting.IsNumberList ? ", and put a list in brackets" : "")}."
            );
        }
        if (
            node is not ScalarNode scalar
            || !Numbers.TryParse(scalar.Text.Replace("_", "", StringComparison.Ordinal), out double value)
        )
            throw node.Place.Error(
                $"'{setting.Key}' is {node.Describe()}, but must be a number, "
                    + $"written like {(setting.IsWhole ? "20000, 20_000 or 2e4" : "0.25 or 1e-3")}."
            );
        return setting.Rule.Allows(value)
            ? value
            : throw node.Place.Error($"'{setting.Key}' is {scalar.Text}, but must be {setting.Rule.Range}.");
    }
}
