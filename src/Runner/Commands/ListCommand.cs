using System.CommandLine;
using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

internal sealed class ListCommand : Command
{
    private const string Methods = "methods";

    private readonly Argument<string> topic = new("TOPIC")
    {
        Description = "A heading such as algorithms, or one name, whose settings are then explained.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly TextWriter output;

    public ListCommand(Terminal terminal)
        : base("list", "Show the names and settings that an experiment can use.\nExample: moeakit list sms-emoa")
    {
        output = terminal.Out;
        Add(topic);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        Catalog catalog = Catalog.BuiltIn();
        var builder = new PartBuilder(catalog);
        string? asked = parsed.GetValue(topic);
        if (asked is not null && catalog.Find(typeof(object), asked) is { } named)
        {
            Explain(named, builder);
            return;
        }

        IGrouping<string, Part>[] groups = [.. catalog.All(typeof(object)).GroupBy(HeadingOf)];
        string[] headings = [.. groups.Select(group => group.Key), Methods];
        if (!headings.Any(IsAsked))
            throw new Place("moeakit list").Error(
                Spelling.Unknown(
                    "name",
                    asked!,
                    [.. headings, .. catalog.All(typeof(object)).Select(part => part.Name)],
                    "'moeakit list' shows them all."
                )
            );
        foreach (IGrouping<string, Part> group in groups.Where(group => IsAsked(group.Key)))
            Summarize(group.Key, group, builder);
        if (IsAsked(Methods))
            output.WriteLine($"{Methods}:\n  {string.Join(", ", SettingValue.NamesOf(typeof(HypervolumeMethod)))}");

        bool IsAsked(string heading) =>
            asked is null || Spelling.Same(asked, heading) || Spelling.Same(asked + "s", heading);
    }

    private static string HeadingOf(Part part) =>
        Catalog.KindOf(part.Type) is var kind
        && (kind == typeof(Algorithm) || kind == typeof(Problem) || kind == typeof(Indicator))
            ? Catalog.NameOf(kind) + "s"
            : "operators";

    private void Summarize(string heading, IEnumerable<Part> parts, PartBuilder builder)
    {
        output.WriteLine($"{heading}:");
        foreach (Part part in parts)
        {
            output.WriteLine($"  {part.Name,-15} {part.Summary}");
            if (part.Settings.Count > 0)
                output.WriteLine(
                    $"  {"",-15}   {string.Join(", ", part.Settings.Select(setting => WithDefault(setting, builder)))}"
                );
        }
        output.WriteLine();
    }

    private void Explain(Part part, PartBuilder builder)
    {
        output.WriteLine($"{part.Name} ({Catalog.NameOf(Catalog.KindOf(part.Type))}): {part.Summary}");
        foreach (Setting setting in part.Settings)
        {
            string allowed =
                setting.Type.IsEnum ? $" One of {string.Join(", ", SettingValue.NamesOf(setting.Type))}."
                : double.IsFinite(setting.Rule.Min) || double.IsFinite(setting.Rule.Max)
                    ? $" Must be {setting.Rule.Range}."
                : "";
            output.WriteLine($"  {WithDefault(setting, builder)}\n      {setting.Rule.Description}{allowed}");
        }
    }

    private static string WithDefault(Setting setting, PartBuilder builder) =>
        builder.ToJson(setting.Default) switch
        {
            null => setting.Key,
            JsonObject part => $"{setting.Key}: {part["name"]}",
            JsonArray list => $"{setting.Key}: {list.ToJsonString()}",
            var value => $"{setting.Key}: {value}",
        };
}
