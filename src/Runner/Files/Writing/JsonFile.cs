using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MoeaKit.Runner.Files;

/// <summary>The JSON that MoeaKit writes, and reads back from its own folders.</summary>
internal static class JsonFile
{
    public static void Write(string path, JsonNode json) => WholeFile.Write(path, writer => writer.Write(TextOf(json)));

    public static string TextOf(JsonNode json) =>
        json.ToJsonString(
            new()
            {
                WriteIndented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        ) + "\n";

    /// <summary>Whether this is what reading JSON of an unexpected shape throws.</summary>
    public static bool IsDamage(Exception error) =>
        error is JsonException or InvalidOperationException or FormatException or ArgumentException;

    /// <summary>
    /// Reads a JSON file through <paramref name="read"/>, which may assume its shape: any other is reported as damage.
    /// </summary>
    public static T Read<T>(string path, string cure, Func<JsonObject, T> read)
    {
        try
        {
            return read(Parse(path));
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new Place(path).Error($"this file is damaged. {cure}");
        }
    }

    /// <summary>As <see cref="Read"/>, but null if the file is missing or damaged.</summary>
    public static T? TryRead<T>(string path, Func<JsonObject, T> read)
        where T : class
    {
        try
        {
            return File.Exists(path) ? read(Parse(path)) : null;
        }
        catch (Exception error) when (IsDamage(error))
        {
            return null;
        }
    }

    /// <summary>A member that must be there, for use within <see cref="Read"/>.</summary>
    public static JsonNode Need(this JsonNode? json, string key) =>
        json?[key] ?? throw new JsonException($"'{key}' is missing.");

    private static JsonObject Parse(string path) =>
        JsonNode.Parse(File.ReadAllText(path))?.AsObject() ?? throw new JsonException("It holds no object.");
}
