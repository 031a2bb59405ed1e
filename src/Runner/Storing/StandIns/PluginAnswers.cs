using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// A folder's <c>scoring/PROBLEM.json</c>: what the user's code answered while one problem was scored, so that it can
/// be scored again without that code. Each answer is kept under its whole question, so none is ever given to another.
/// </summary>
internal sealed class PluginAnswers
{
    public SampledFront? TrueFront { get; set; }

    /// <summary>Plug-in indicators' scores.</summary>
    public SortedDictionary<string, Score> Scores { get; } = new(StringComparer.Ordinal);

    /// <summary>The volumes of the best sets that a quick search found on the true front.</summary>
    public SortedDictionary<string, double> BestSets { get; } = new(StringComparer.Ordinal);

    public static string KeyOf(int points, IReadOnlyList<double> reference) =>
        Invariant($"{points} points within {Numbers.Join(reference)}");

    public static string KeyOf(IndicatorTraits indicator, PointSet front, IndicatorContext context)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(indicator.Identity));
        hash.AppendData(MemoryMarshal.AsBytes<double>([.. context.Reference, .. context.Ideal, .. context.Nadir]));
        for (int i = 0; i < front.Count; i++)
            hash.AppendData(MemoryMarshal.AsBytes(front[i]));
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16);
    }

    /// <summary>All that some folders hold for a problem.</summary>
    public static PluginAnswers Read(IEnumerable<ResultsFolder> folders, string problem)
    {
        var answers = new PluginAnswers();
        foreach (string path in folders.Select(folder => PathIn(folder, problem)).Where(File.Exists))
            JsonFile.Read(path, ResultsFolder.Cure, answers.Add);
        return answers;
    }

    public void Write(ResultsFolder folder, string problem)
    {
        if (TrueFront is null && Scores.Count == 0)
            return;
        JsonFile.Write(
            PathIn(folder, problem),
            new JsonObject
            {
                ["scores"] = new JsonObject(
                    Scores.Select(pair =>
                        Member(pair.Key, pair.Value.Value is { } value ? (JsonNode)value : pair.Value.Reason)
                    )
                ),
                ["best-sets"] = new JsonObject(BestSets.Select(pair => Member(pair.Key, pair.Value))),
                ["true-front"] = TrueFront is null
                    ? null
                    : new JsonObject
                    {
                        ["caveat"] = TrueFront.Caveat,
                        ["extent"] = Lines(TrueFront.Extent().Select(range => new[] { range.Min, range.Max })),
                        ["samples"] = new JsonObject(
                            TrueFront
                                .Samples.OrderBy(pair => pair.Key)
                                .Select(pair => Member(Numbers.Format(pair.Key), Lines(pair.Value.ToRows())))
                        ),
                    },
            }
        );
    }

    private static string PathIn(ResultsFolder folder, string problem) =>
        Path.Combine(folder.PathOf("scoring"), FolderName.Of(problem) + ".json");

    private static KeyValuePair<string, JsonNode?> Member(string key, JsonNode? value) => new(key, value);

    private static JsonArray Lines(IEnumerable<double[]> rows) =>
        ExperimentJson.Array(rows.Select(row => (JsonNode)Numbers.Join(row)));

    private static double[][] Rows(JsonNode? lines, int width) =>
        [
            .. (lines ?? throw new FormatException())
                .AsArray()
                .Select(line =>
                    ((string?)line ?? "").Split(' ') is var cells && cells.Length == width
                        ? cells.Select(Number).ToArray()
                        : throw new FormatException()
                ),
        ];

    private static double Number(string text) =>
        Numbers.TryParse(text, out double value) ? value : throw new FormatException();

    private PluginAnswers Add(JsonObject json)
    {
        foreach ((string key, JsonNode? score) in json.Need("scores").AsObject())
            Scores.TryAdd(
                key,
                score is JsonValue value && value.TryGetValue(out double number)
                    ? Score.Of(number)
                    : Score.Undefined((string)score!)
            );
        foreach ((string key, JsonNode? volume) in json.Need("best-sets").AsObject())
            BestSets.TryAdd(key, (double?)volume ?? throw new FormatException());
        if (json["true-front"] is not { } front)
            return this;

        TrueFront ??= new(
            [.. Rows(front["extent"], 2).Select(range => (range[0], range[1]))],
            (string?)front["caveat"]
        );
        foreach ((string count, JsonNode? lines) in front.Need("samples").AsObject())
            TrueFront.Samples.TryAdd((int)Number(count), PointSet.From(Rows(lines, TrueFront.Extent().Count)));
        return TrueFront.Samples.IsEmpty ? throw new FormatException() : this;
    }
}
