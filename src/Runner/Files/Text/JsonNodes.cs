using System.Text.Json.Nodes;

namespace MoeaKit.Runner.Files;

/// <summary>JSON as the nodes that YAML is read into, so that one reader serves both.</summary>
internal static class JsonNodes
{
    public static Node Of(JsonNode? json, Place place) =>
        json switch
        {
            null => new ScalarNode(place, "", IsNull: true),
            JsonObject map => new MapNode(place, [.. map.Select(pair => EntryOf(pair.Key, pair.Value, place))]),
            JsonArray list => new ListNode(place, [.. list.Select(item => Of(item, place))]),
            _ => new ScalarNode(place, json.ToString()),
        };

    private static MapNode.Entry EntryOf(string key, JsonNode? value, Place place) => new(key, place, Of(value, place));
}
