using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// What a finished run's <c>run.json</c> says. It is the run's last file, so its presence marks the run as finished.
/// </summary>
/// <param name="Seed">The run's seed.</param>
/// <param name="Budget">The evaluations that it was allowed.</param>
/// <param name="Evaluations">The evaluations that it made.</param>
/// <param name="Failed">How many of those failed.</param>
/// <param name="Seconds">The time of the search, without scoring.</param>
/// <param name="StopReason">Why it ended.</param>
/// <param name="StopRule">What else it could have ended on.</param>
internal sealed record RunRecord(
    int Seed,
    long Budget,
    long Evaluations,
    long Failed,
    double Seconds,
    string StopReason,
    JsonObject StopRule
)
{
    public bool Asynchronous { get; init; }

    /// <summary>The revision of the algorithm that ended it. Version 0.1 had only the first.</summary>
    public int Revision { get; init; } = 1;

    /// <summary>The fingerprint of the known results that it had; null if it had none.</summary>
    public string? Known { get; init; }

    /// <summary>How many lines each of the run's other files has, by name. Format 1 did not count them.</summary>
    public IReadOnlyDictionary<string, long>? Lines { get; init; }

    public static RunRecord Of(PlannedRun run, Result result, TimeSpan time) =>
        new(
            run.Seed,
            run.Problem.Evaluations,
            result.Evaluations,
            result.FailedEvaluations,
            Math.Round(time.TotalSeconds, 6),
            SettingValue.NameOf(result.StopReason),
            StoredSettings.StopOf(run.Problem)
        )
        {
            Asynchronous = run.Problem.Asynchronous,
            Revision = result.Revision,
            Known = run.Problem.Earlier.Fingerprint(),
        };

    /// <summary>Another tool's run is taken to have used the budget. Its time is not known.</summary>
    public static RunRecord OfImported(PlannedRun run) =>
        new(
            run.Seed,
            run.Problem.Evaluations,
            run.Problem.Evaluations,
            Failed: 0,
            Seconds: 0,
            StopReason: "imported",
            StoredSettings.StopOf(run.Problem)
        )
        {
            Known = run.Problem.Earlier.Fingerprint(),
        };

    public static RunRecord Read(string path) => JsonFile.Read(path, ResultsFolder.Cure, FromJson);

    public static RunRecord FromJson(JsonObject json) =>
        new(
            (int)json.Need("seed"),
            (long)json.Need("budget"),
            (long)json.Need("evaluations"),
            (long)json.Need("failed"),
            (double)json.Need("seconds"),
            (string)json.Need("stop-reason")!,
            json.Need("stop-rule").AsObject()
        )
        {
            Asynchronous = (bool?)json["asynchronous"] ?? false,
            Revision = (int?)json["revision"] ?? 1,
            Known = (string?)json["known"],
            Lines = json["lines"]
                ?.AsObject()
                .ToDictionary(file => file.Key, file => (long)json["lines"].Need(file.Key)),
        };

    /// <summary>
    /// Whether the run was done under these limits, and not under earlier ones that it is now to go on from.
    /// </summary>
    public bool IsUnder(long budget, JsonObject stopRule) =>
        Budget == budget && JsonNode.DeepEquals(StopRule, stopRule);

    public void Write(string path) =>
        SpareCopy.WriteBoth(
            path,
            new JsonObject
            {
                ["seed"] = Seed,
                ["budget"] = Budget,
                ["evaluations"] = Evaluations,
                ["failed"] = Failed,
                ["seconds"] = Seconds,
                ["stop-reason"] = StopReason,
                ["stop-rule"] = StopRule.DeepClone(),
                ["asynchronous"] = Asynchronous,
                ["revision"] = Revision,
                ["known"] = Known,
                ["lines"] = Lines is null ? null : new JsonObject(Lines.Select(Member)),
            }
        );

    private static KeyValuePair<string, JsonNode?> Member(KeyValuePair<string, long> file) => new(file.Key, file.Value);
}
