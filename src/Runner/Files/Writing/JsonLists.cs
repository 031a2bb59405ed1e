using System.Text.Json;

namespace MoeaKit.Runner.Files;

internal static class JsonLists
{
    /// <summary>Writes an array, or null. It has no name where it is an item of another.</summary>
    public static void WriteList<T>(this Utf8JsonWriter json, string? name, IEnumerable<T>? items, Action<T> write)
    {
        if (name is not null)
            json.WritePropertyName(name);
        if (items is null)
        {
            json.WriteNullValue();
            return;
        }
        json.WriteStartArray();
        foreach (T item in items)
            write(item);
        json.WriteEndArray();
    }
}
