using System.Buffers;
using System.Text;
using System.Text.Json;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// An exploration as the page's script reads it, in the shape of its types.d.ts. The writer escapes angle brackets,
/// so no text can end the script block that holds it.
/// </summary>
internal static class ExplorerJson
{
    public static string Of(Exploration designs, Importance[] importances)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            int[] real = designs.RealRows();
            json.WriteStartObject();
            json.WriteString("name", designs.Name);
            json.WriteList("columns", designs.Columns, column => Write(json, column, real));
            json.WriteList("objectives", designs.Objectives, json.WriteNumberValue);
            json.WriteList("statuses", designs.Statuses, status => json.WriteNumberValue((int)status));
            json.WriteNumber("leftOut", designs.LeftOut);
            json.WriteBoolean("isEstimated", designs.IsEstimated);
            json.WriteList("limits", designs.Limits, limit => Write(json, limit, designs.Columns[limit.Column]));
            json.WriteList("weights", designs.Weights, json.WriteNumberValue);
            WritePenalties(json, designs);
            WriteSource(json, designs);
            WriteMatters(json, new FrontFindings(designs, real).All(), importances);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter json, Column column, int[] realRows)
    {
        json.WriteStartObject();
        json.WriteString("name", column.Name);
        json.WriteString("role", SettingValue.NameOf(column.Role));
        json.WriteString("unit", column.Unit);
        json.WriteBoolean("isMaximized", column.IsMaximized);
        json.WriteBoolean("isLog", column.SuitsLogScale(realRows));
        json.WritePropertyName("min");
        Write(json, column.Limits.Min);
        json.WritePropertyName("max");
        Write(json, column.Limits.Max);
        json.WriteList("names", column.Names, json.WriteStringValue);
        json.WriteList("values", column.Values, value => Write(json, value));
        json.WriteEndObject();
    }

    /// <summary>A limit on a column of text becomes the list of the names that it admits.</summary>
    private static void Write(Utf8JsonWriter json, Limit limit, Column column)
    {
        json.WriteStartObject();
        json.WriteNumber("column", limit.Column);
        if (column.Names is { } names)
        {
            json.WriteString("relation", "in");
            json.WriteList("names", names.Where(limit.AdmitsCell), json.WriteStringValue);
        }
        else
        {
            json.WriteString("relation", limit.Relation);
            json.WritePropertyName("value");
            Write(json, limit.Number);
        }
        json.WriteEndObject();
    }

    private static void WritePenalties(Utf8JsonWriter json, Exploration designs)
    {
        void WriteAmong(string name, params DesignStatus[] statuses)
        {
            double[] least = [.. designs.Objectives.Select(_ => double.PositiveInfinity)];
            foreach ((int objective, double value) in designs.PenaltiesAmong(statuses).Found)
                least[objective] = value;
            json.WriteList(name, least, value => Write(json, value));
        }

        json.WriteStartObject("penalties");
        WriteAmong("front", DesignStatus.Front);
        WriteAmong("feasible", DesignStatus.Front, DesignStatus.Dominated);
        json.WriteEndObject();
    }

    private static void WriteSource(Utf8JsonWriter json, Exploration designs)
    {
        json.WriteStartObject("source");
        json.WriteList("command", designs.Command, json.WriteStringValue);
        json.WriteBoolean("hasDominated", designs.PicksDominated);
        json.WriteEndObject();
    }

    private static void WriteMatters(Utf8JsonWriter json, IReadOnlyList<string> findings, Importance[] importances)
    {
        json.WriteStartObject("matters");
        json.WriteString("method", Importance.Method);
        json.WriteList("findings", findings, json.WriteStringValue);
        json.WriteList("objectives", importances, importance =>
        {
            json.WriteStartObject();
            json.WriteString("name", importance.Objective);
            json.WriteString("verdict", importance.Verdict);
            json.WriteList("effects", importance.Effects, effect => Write(json, effect));
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Effect effect)
    {
        json.WriteStartObject();
        json.WriteString("name", effect.Variable);
        json.WriteNumber("share", Math.Round(effect.Share, 3));
        json.WriteNumber("trend", effect.Trend);
        json.WriteEndObject();
    }

    /// <summary>JSON has no infinity, but JavaScript reads a number that is too large as one.</summary>
    private static void Write(Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
            json.WriteNumberValue(value);
        else if (double.IsNaN(value))
            json.WriteNullValue();
        else
            json.WriteRawValue(value > 0 ? "1e999" : "-1e999");
    }
}
