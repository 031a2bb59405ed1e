using System.Buffers;
using System.Text;
using System.Text.Json;
using MoeaKit.Core;

namespace MoeaKit.Native.Searching;

/// <summary>The JSON that callers get back.</summary>
internal static class Json
{
    public static string Of(IEnumerable<string> names) =>
        Written(json =>
        {
            json.WriteStartArray();
            foreach (string name in names)
                json.WriteStringValue(name);
            json.WriteEndArray();
        });

    public static string Of(Result result, string algorithm) =>
        Written(json =>
        {
            json.WriteStartObject();
            json.WriteString("algorithm", algorithm);
            json.WriteNumber("evaluations", result.Evaluations);
            json.WriteNumber("failed_evaluations", result.FailedEvaluations);
            json.WriteString("stop_reason", Spelling.Kebab(result.StopReason.ToString()));
            json.WriteBoolean("is_estimated", result.IsEstimated);
            WriteSolutions(json, "front", result.Front);
            WriteSolutions(json, "least_violating", result.LeastViolating);
            json.WriteEndObject();
        });

    private static void WriteSolutions(Utf8JsonWriter json, string key, IEnumerable<Solution> solutions)
    {
        json.WriteStartArray(key);
        foreach (Solution solution in solutions)
        {
            json.WriteStartObject();
            json.WriteNumber("id", solution.Id);
            WriteNumbers(json, "design", solution.Variables);
            WriteNumbers(json, "results", [.. solution.Objectives, .. solution.Constraints]);
            json.WriteNumber("violation", solution.Violation);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private static void WriteNumbers(Utf8JsonWriter json, string key, IEnumerable<double> numbers)
    {
        json.WriteStartArray(key);
        foreach (double number in numbers)
        {
            if (double.IsFinite(number))
                json.WriteNumberValue(number);
            else
                json.WriteStringValue(Invariant($"{number}"));
        }
        json.WriteEndArray();
    }

    private static string Written(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
            write(json);
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
