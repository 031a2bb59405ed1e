using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Reads YAML, or JSON, into nodes. It works from the parser's events so that the limits hold before anything large is
/// built.
/// </summary>
internal sealed class YamlReader
{
    private const int MaxCharacters = 1 << 20;
    private const int MaxDepth = 32;
    private const int MaxNodes = 100_000;
    private const string StandardTag = "tag:yaml.org,2002:";
    private const string Backslashes =
        "Within double quotes a backslash starts an escape, so put a Windows path in single quotes.";

    private readonly string source;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (Node Node, int Size, int Height)> anchors = [];
    private int nodes;
    private int deepest;

    private YamlReader(string source, string text)
    {
        this.source = source;
        parser = new Parser(new StringReader(text));
    }

    public static Node ReadFile(string path)
    {
        using TextReader reader = TextInput.Open(path);
        char[] text = new char[MaxCharacters + 1];
        int length = reader.ReadBlock(text);
        if (length > MaxCharacters)
            throw new Place(path).Error("an experiment file may be at most 1 MiB. Is this the right file?");
        return Read(TextInput.NameOf(path), new string(text, 0, length));
    }

    public static Node Read(string source, string text)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        RefuseControls(source, text);
        text = Typography.Plain(Typography.Unfenced(text));
        try
        {
            return Parse(source, text);
        }
        catch (InputException) when (Typography.HasTabs(text))
        {
            return ParseTabbed(source, text);
        }
        catch (InputException error) when (HasBarePlaceholder(source, text, error))
        {
            throw new InputException(
                $"{error.Message} Put an argument that has a placeholder in quotes, like '{{{{r}}}}'."
            );
        }
    }

    /// <summary>Whether double braces, which YAML takes for a map within a map, are on the line of an error.</summary>
    private static bool HasBarePlaceholder(string source, string text, InputException error) =>
        text.Split('\n')
            .Index()
            .Any(line =>
                line.Item.Contains("{{", StringComparison.Ordinal)
                && error.Message.StartsWith($"{new Place(source, line.Index + 1)}:", StringComparison.Ordinal)
            );

    /// <summary>
    /// YamlDotNet would let these through, or take them for the end of the file or of a line, where no editor shows
    /// one.
    /// </summary>
    private static void RefuseControls(string source, string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is '\t' or '\n' || !(char.IsControl(text[i]) || text[i] is '\u2028' or '\u2029'))
                continue;
            throw new Place(source, 1 + text.AsSpan(0, i).Count('\n')).Error(
                Invariant($"this line holds the control character U+{(int)text[i]:X4}. ")
                    + Invariant($"Delete it, or write \\u{(int)text[i]:X4} within double quotes.")
            );
        }
    }

    /// <summary>
    /// YAML forbids tabs in indentation because their width is unknown. They will do if the usual widths that parse all
    /// agree.
    /// </summary>
    private static Node ParseTabbed(string source, string text)
    {
        var readings = new List<Node>();
        InputException? refusal = null;
        foreach (int width in (int[])[2, 4, 8])
        {
            try
            {
                readings.Add(Parse(source, Typography.WithoutTabs(text, width)));
            }
            catch (InputException error)
            {
                refusal ??= error;
            }
        }
        if (readings.Count == 0)
            throw refusal!;
        return
            readings.Select(reading => FirstDifference(readings[0], reading)).FirstOrDefault(place => place is not null)
                is { } where
            ? throw where.Error("the meaning from here on depends on how wide a tab is. Indent with spaces alone.")
            : readings[0];
    }

    private static Place? FirstDifference(Node a, Node b) =>
        (a, b) switch
        {
            (ListNode x, ListNode y) when x.Items.Count == y.Items.Count => x
                .Items.Zip(y.Items, FirstDifference)
                .FirstOrDefault(place => place is not null),
            (MapNode x, MapNode y)
                when x.Entries.Select(entry => entry.Key).SequenceEqual(y.Entries.Select(entry => entry.Key)) => x
                .Entries.Zip(y.Entries, (p, q) => FirstDifference(p.Value, q.Value))
                .FirstOrDefault(place => place is not null),
            _ => a is ScalarNode && a == b ? null : a.Place,
        };

    private static Node Parse(string source, string text)
    {
        var reader = new YamlReader(source, text);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException error)
        {
            // A few of its errors have no position, which reads as line 1.
            Place place =
                error.End == Mark.Empty ? reader.PlaceOf(reader.parser.Current) : new(source, (int)error.Start.Line);
            bool isEscape =
                error.Message.Contains("escape", StringComparison.Ordinal)
                || error.Message.Contains("hexadecimal", StringComparison.Ordinal);
            throw place.Error(
                $"this is not valid YAML: {error.Message} "
                    + (isEscape ? Backslashes : "Check the indentation, brackets and quotes here and just above.")
            );
        }
        catch (InvalidOperationException)
        {
            // The scanner throws this, with no position, for a word within brackets that is not indented past their
            // key.
            throw reader
                .PlaceOf(reader.parser.Current)
                .Error(
                    "this is not valid YAML. Check that the brackets from here on are closed, "
                        + "and that the lines within them are indented further than their key."
                );
        }
        catch (ArgumentException)
        {
            // And this for an escape that is no character.
            throw reader
                .PlaceOf(reader.parser.Current)
                .Error($"this is not valid YAML: an escape here or just below is no character. {Backslashes}");
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            return new MapNode(new Place(source, 1), []);
        Node root = ReadNode(depth: 1);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var next))
        {
            if (ReadNode(depth: 1) is not ScalarNode { IsNull: true })
                throw PlaceOf(next).Error("a second document starts here. Keep one experiment in a file.");
            parser.Consume<DocumentEnd>();
        }
        return root;
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value, out var anchored))
                throw PlaceOf(alias)
                    .Error(
                        $"'*{alias.Value}' names no anchor. "
                            + $"Put '&{alias.Value}' on a value that ends above it or, "
                            + "if this is text, put it in quotes."
                    );
            Count(anchored.Size, depth + anchored.Height, PlaceOf(alias));
            return anchored.Node;
        }

        NodeEvent start = parser.Consume<NodeEvent>();
        int nodesBefore = nodes;
        int deepestBefore = deepest;
        deepest = depth;
        Count(1, depth, PlaceOf(start));
        RefuseUnknownTag(start);
        Node node = start switch
        {
            Scalar scalar => new ScalarNode(
                PlaceOf(start),
                scalar.Value,
                IsBare(scalar) && scalar.Value is "" or "~" or "null" or "Null" or "NULL"
            ),
            SequenceStart => ReadList(PlaceOf(start), depth),
            _ => ReadMap(PlaceOf(start), depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor] = (node, nodes - nodesBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    /// <summary>
    /// The parser takes any word that starts with '!' off its value. Only the tags that say what a value is anyway can
    /// be passed over.
    /// </summary>
    private void RefuseUnknownTag(NodeEvent start)
    {
        if (start.Tag.IsEmpty)
            return;
        string tag = start.Tag.Value.Replace(StandardTag, "!!", StringComparison.Ordinal);
        if (
            tag
            is not (
                "!!str"
                or "!!int"
                or "!!float"
                or "!!bool"
                or "!!null"
                or "!!seq"
                or "!!map"
                or "!!merge"
                or "!!python/tuple"
            )
        )
            throw PlaceOf(start)
                .Error(
                    $"{InputException.Quote(tag)} is a tag to YAML, and means nothing in an experiment. "
                        + "Take it out or, if this is text, put it in quotes."
                );
    }

    /// <summary>Whether a scalar is free to mean something other than its text.</summary>
    private static bool IsBare(Scalar scalar) => scalar.Style == ScalarStyle.Plain && scalar.Tag != StandardTag + "str";

    private ListNode ReadList(Place place, int depth)
    {
        var items = new List<Node>();
        var commas = new DecimalCommas(isMap: false);
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadItem(commas, depth + 1));
        return new ListNode(place, items);
    }

    private MapNode ReadMap(Place place, int depth)
    {
        var entries = new OrderedDictionary<string, MapNode.Entry>();
        MapNode.Entry? merge = null;
        var commas = new DecimalCommas(isMap: true);
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            bool isMerge = parser.Current is Scalar { Value: "<<" } sign && IsBare(sign);
            Node key = ReadItem(commas, depth + 1);
            if (key is not ScalarNode name)
                throw key.Place.Error($"a key must be a word, and this is {key.Describe()}.");
            var entry = new MapNode.Entry(name.Text, key.Place, ReadItem(commas, depth + 1));
            if (isMerge)
                merge = merge is null
                    ? entry
                    : throw entry.Place.Error(
                        "'<<' is given twice. Merge several with a list, as in '<<: [*a, *b]', where the earlier wins."
                    );
            else if (!entries.TryAdd(entry.Key, entry))
                throw entry.Repeats(entries[entry.Key]);
        }
        var own = new MapNode(place, [.. entries.Values]);
        return merge is null
            ? own
            : Merged([own, .. merge.Value.AsList().Select(node => node.AsMap("what '<<' merges"))]);
    }

    /// <summary>
    /// Each key from the first map that has it. YamlDotNet's MergingParser would expand every alias before the limits
    /// are checked.
    /// </summary>
    private static MapNode Merged(MapNode[] maps)
    {
        var owners = new Dictionary<string, int>();
        foreach ((int i, MapNode map) in maps.Index())
            foreach (MapNode.Entry entry in map.Entries)
                owners.TryAdd(Spelling.Fold(entry.Key), i);
        return new(
            maps[0].Place,
            [
                .. maps.Index()
                    .Reverse()
                    .SelectMany(map => map.Item.Entries.Where(entry => owners[Spelling.Fold(entry.Key)] == map.Index)),
            ]
        );
    }

    private Node ReadItem(DecimalCommas commas, int depth)
    {
        commas.See(parser.Current, PlaceOf(parser.Current));
        return ReadNode(depth);
    }

    private void Count(int size, int depth, Place place)
    {
        nodes += size;
        deepest = Math.Max(deepest, depth);
        if (depth > MaxDepth)
            throw place.Error($"the file is nested past the limit of {MaxDepth} levels.");
        if (nodes > MaxNodes)
            throw place.Error(
                Invariant($"the file is past the limit of {MaxNodes:N0} nodes, counted with its aliases expanded.")
            );
    }

    private Place PlaceOf(ParsingEvent? at) => new(source, (int)(at?.Start.Line ?? 1));
}
