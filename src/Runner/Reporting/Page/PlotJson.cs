using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// A plot as plot.d.ts describes it. The writer escapes angle brackets, so no text can end the script block that
/// holds it.
/// </summary>
internal static class PlotJson
{
    public static string Of(Plot plot)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteList("title", plot.TitleLines, json.WriteStringValue);
            WriteAxis(json, "x", plot.X);
            WriteAxis(json, "y", plot.Y);
            IEnumerable<Layer> layers = plot.Layers.Where(layer => layer.Places.Count > 0);
            json.WriteList("layers", layers, layer => WriteLayer(json, layer));
            json.WriteList("annotations", plot.Annotations, words =>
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
        if (axis.IsLog)
            json.WriteBoolean("log", true);
        if (axis.Categories is { } names)
            json.WriteList("categories", names, json.WriteStringValue);
        json.WriteEndObject();
    }

    private static void WriteLayer(Utf8JsonWriter json, Layer layer)
    {
        void WriteValue(double value) =>
            json.WriteRawValue(
                double.IsFinite(value) ? value.ToString("g11", CultureInfo.InvariantCulture) : "null",
                skipInputValidation: true
            );

        json.WriteStartObject();
        json.WriteString("mark", layer.Mark.ToString());
        json.WriteString("color", layer.Look.Color);
        json.WriteString("shape", layer.Look.Shape.ToString());
        json.WriteString("dash", layer.Look.Dash.ToString());
        json.WriteNumber("size", layer.Size);
        json.WriteNumber("opacity", layer.Opacity);
        json.WriteString("legend", layer.Legend);
        json.WriteList("x", layer.Places, place => WriteValue(place.X));
        json.WriteList("y", layer.Places, place => WriteValue(place.Y));
        if (layer.Tips is { } tips)
        {
            json.WriteStartObject("tips");
            json.WriteString("heading", tips.Heading);
            json.WriteNumber("stride", tips.Stride);
            json.WriteList("names", tips.Names, json.WriteStringValue);
            json.WriteList("rows", tips.Rows, row => json.WriteList(null, row, json.WriteStringValue));
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }
}
