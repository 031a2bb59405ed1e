namespace MoeaKit.Runner.Files;

/// <summary>A piece of an experiment file, or a flag's value, that remembers where it stands.</summary>
internal abstract record Node(Place Place)
{
    public abstract string Describe();

    public string AsText(string key) =>
        this is ScalarNode { IsNull: false } scalar
            ? scalar.Text
            : throw Place.Error($"'{key}' is {Describe()}, but must be one word or number.");

    public MapNode AsMap(string what) =>
        this as MapNode ?? throw Place.Error($"{what} is {Describe()}, but must be lines of 'key: value'.");

    /// <summary>A list's items. Anything else stands for a list of itself alone.</summary>
    public IReadOnlyList<Node> AsList() =>
        this switch
        {
            ListNode list => list.Items,
            ScalarNode { IsNull: true } => [],
            _ => [this],
        };

    /// <summary>A map as it is, or a bare name as the map that has only that name.</summary>
    public MapNode AsNamed(string what) =>
        this is ScalarNode { IsNull: false } ? new MapNode(Place, [new("name", Place, this)]) : AsMap(what);
}

internal sealed record ScalarNode(Place Place, string Text, bool IsNull = false) : Node(Place)
{
    public override string Describe() => IsNull ? "empty" : InputException.Quote(Text);

    /// <summary>The file that this text names, by its path from the experiment's folder.</summary>
    public string ExistingFile(string folder)
    {
        string path = Path.Combine(folder, Text);
        return File.Exists(path)
            ? path
            : throw Place.Error($"there is no file '{path}'. A path is taken from the experiment's folder.");
    }
}

internal sealed record ListNode(Place Place, IReadOnlyList<Node> Items) : Node(Place)
{
    public override string Describe() => "a list";
}

internal sealed record MapNode(Place Place, IReadOnlyList<MapNode.Entry> Entries) : Node(Place)
{
    /// <summary>The value of a key in any letter case; null if it is absent or empty.</summary>
    public Node? this[string key] =>
        Entries.FirstOrDefault(entry => Spelling.Same(entry.Key, key))?.Value
            is { } value
                and not ScalarNode { IsNull: true }
            ? value
            : null;

    public override string Describe() => "a set of keys";

    /// <summary>Refuses any other key than these, and a key that is there twice.</summary>
    public void AllowOnly(IEnumerable<string> keys, string kind)
    {
        string[] known = [.. keys];
        var seen = new Dictionary<string, Entry>();
        foreach (Entry entry in Entries)
        {
            if (!known.Any(key => Spelling.Same(key, entry.Key)))
                throw entry.Place.Error(Spelling.Unknown(kind, entry.Key, known));
            if (!seen.TryAdd(Spelling.Fold(entry.Key), entry))
                throw entry.Repeats(seen[Spelling.Fold(entry.Key)]);
        }
    }

    /// <summary>This map, with the other's entries in place of those of the same key.</summary>
    public MapNode OverriddenBy(MapNode other) =>
        new(Place, [.. Without(other.Entries.Select(entry => entry.Key)).Entries, .. other.Entries]);

    public MapNode With(string key, Node value) => OverriddenBy(new(value.Place, [new(key, value.Place, value)]));

    public MapNode Without(IEnumerable<string> keys)
    {
        HashSet<string> removed = [.. keys.Select(Spelling.Fold)];
        return new(Place, [.. Entries.Where(entry => !removed.Contains(Spelling.Fold(entry.Key)))]);
    }

    public sealed record Entry(string Key, Place Place, Node Value)
    {
        public InputException Repeats(Entry first) =>
            Place.Error(
                Invariant(
                    $"{InputException.Quote(Key)} is already given on line {first.Place.Line}. Keep one of the two."
                )
            );
    }
}
