using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// Finds the part that an entry's <c>source</c> and <c>class</c> name. Entries that write the same path share one
/// loaded copy.
/// </summary>
internal sealed class PluginLoader(string folder)
{
    public static readonly Setting Source = new(
        "source",
        typeof(string),
        new("A .cs or .dll file that holds the class. Its code is run.")
    );
    public static readonly Setting Class = new(
        "class",
        typeof(string),
        new("Which class of the source to use, where it holds several.")
    );

    private readonly Dictionary<string, Plugin> loaded = [];

    public static IReadOnlyList<Setting> Keys { get; } = [Source, Class];

    /// <summary>The entry's part, or null if it has no source.</summary>
    public Part? Find(Type kind, MapNode map)
    {
        if (map[Source.Key] is not { } node)
            return map[Class.Key] is { } stray
                ? throw stray.Place.Error(
                    "'class' chooses among the classes of a 'source', and there is none. Add one, or use 'name'."
                )
                : null;

        var source = new ScalarNode(node.Place, node.AsText(Source.Key));
        if (!loaded.TryGetValue(source.Text, out Plugin? plugin))
            loaded[source.Text] = plugin = Plugin.Load(source, folder);
        string? name = map["name"] is { } given ? VisibleText.Checked(given.AsText("name"), given.Place) : null;
        // The compiler renames a 'file' class after its file's path, so results could not name it from another folder.
        Type type = Choose(
            kind,
            [
                .. plugin.Classes.Where(type =>
                    type.IsAssignableTo(kind) && !type.FullName!.Contains('<', StringComparison.Ordinal)
                ),
            ],
            map,
            name,
            source
        );
        return new Part(name ?? Spelling.Kebab(type.Name), type, "") { Plugin = plugin };
    }

    private static Type Choose(Type kind, Type[] classes, MapNode map, string? name, ScalarNode source)
    {
        if (classes.Length == 0)
            throw source.Place.Error(
                $"{source.Describe()} holds no {Catalog.NameOf(kind)}. "
                    + $"It needs a class, not 'abstract' or 'file', that derives from {kind.FullName}."
            );
        Node? chosen = map[Class.Key];
        if (chosen is null && classes.Length == 1)
            return classes[0];

        string wanted = chosen?.AsText(Class.Key) ?? name ?? "";
        Type[] matches = [.. classes.Where(type => type.FullName == wanted || AsWritten(type) == wanted)];
        if (matches.Length == 0)
            matches =
            [
                .. classes.Where(type => Spelling.Same(type.Name, wanted) || Spelling.Same(AsWritten(type), wanted)),
            ];
        if (matches is [var only])
            return only;

        string[] names = [.. classes.Select(AsWritten)];
        throw chosen is not null && matches.Length == 0
            ? chosen.Place.Error(Spelling.Unknown("class", wanted, names))
            : source.Place.Error(
                $"{source.Describe()} holds several {Catalog.NameOf(kind)}s: {string.Join(", ", names)}. "
                    + $"Choose one, as in 'class: {names[0]}'."
            );
    }

    /// <summary>Reflection joins a nested class to its outer one with '+', and C# with a dot.</summary>
    private static string AsWritten(Type type) => type.FullName!.Replace('+', '.');
}
