using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace MoeaKit.Runner.Reporting;

/// <summary>A plot as report.js reads it. The writer escapes angle brackets, so no text can end the script block that holds it.</summary>
internal static class PlotJson
{
    public static string Of(Plot plot)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            WriteList(json, "title", plot.TitleLines, json.WriteStringValue);
            WriteAxis(json, "x", plot.X);
            WriteAxis(json, "y", plot.Y);
            WriteList(json, "layers", plot.Layers.Where(layer => layer.Places.Count > 0), layer => WriteLayer(json, layer));
            WriteList(json, "annotations", plot.Annotations, words =>
            {
                json.WriteStartObject();
                json.WriteString("text", words.Text);
                json.WriteNumber("x", words.X);
                json.WriteNumber("y", words.Y);
                json.WriteString("anchor", words.Anchor.ToString());
                json.WriteNumber("size", words.Size);
                json.WriteEndObject();
            });
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void WriteAxis(Utf8JsonWriter json, string name, PlotAxis axis)
    {
        json.WriteStartObject(name);
        json.WriteString("title", axis.Title);
        json.WriteNumber("min", axis.Min);
        json.WriteNumber("max", axis.Max);
        if (axis.IsLog) json.WriteBoolean("log", true);
        if (axis.Categories is { } names) WriteList(json, "categories", names, json.WriteStringValue);
        json.WriteEndObject();
    }

    private static void WriteLayer(Utf8JsonWriter json, Layer layer)
    {
        void WriteValue(double value) => json.WriteRawValue(double.IsFinite(value) ? value.ToString("g11", CultureInfo.InvariantCulture) : "null", skipInputValidation: true);

        json.WriteStartObject();
        json.WriteString("mark", layer.Mark.ToString());
        json.WriteString("color", layer.Look.Color);
        json.WriteString("shape", layer.Look.Shape.ToString());
        json.WriteString("dash", layer.Look.Dash.ToString());
        json.WriteNumber("size", layer.Size);
        json.WriteNumber("opacity", layer.Opacity);
        json.WriteString("legend", layer.Legend);
        WriteList(json, "x", layer.Places, place => WriteValue(place.X));
        WriteList(json, "y", layer.Places, place => WriteValue(place.Y));
        if (layer.Tips is { } tips)
        {
            json.WriteStartObject("tips");
            json.WriteString("heading", tips.Heading);
            json.WriteNumber("stride", tips.Stride);
            WriteList(json, "names", tips.Names, json.WriteStringValue);
            WriteList(json, "rows", tips.Rows, row => WriteList(json, null, row, json.WriteStringValue));
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    private static void WriteList<T>(Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null) json.WritePropertyName(name);
        json.WriteStartArray();
        foreach (T item in items) write(item);
        json.WriteEndArray();
    }
}
