using System.Text.Json.Nodes;
using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// All that the runs of one algorithm on one problem depend on. The manifest keeps it for as long as the runs are
/// stored, even while the experiment file leaves them out.
/// </summary>
internal sealed record StoredSettings(
    string ProblemLabel,
    string AlgorithmLabel,
    int Seed,
    long Evaluations,
    JsonObject Stop,
    JsonObject Problem,
    JsonObject Algorithm
)
{
    /// <summary>The keys of a problem's identity that a mended model must still have the same.</summary>
    private static readonly string[] UnmendableKeys =
    [
        "objectives",
        "constraints",
        "outputs",
        "variables",
        ExperimentKeys.Start.Key,
    ];

    /// <summary>Whether the runs keep journals, and so can go on under a larger budget or another stop rule.</summary>
    public bool IsJournalled { get; private init; }

    /// <summary>The stop rule, with the reference point where it depends on that.</summary>
    public static JsonObject StopOf(ProblemEntry problem)
    {
        var stop = (JsonObject)problem.StopSettings.DeepClone();
        if (problem.Stop.Hypervolume is not null)
            stop[ExperimentKeys.Reference.Key] = ExperimentJson.Array(problem.Reference!);
        return stop;
    }

    public static IEnumerable<StoredSettings> Of(Experiment experiment) =>
        from problem in experiment.Problems
        from algorithm in problem.Algorithms
        select new StoredSettings(
            problem.Label,
            algorithm.Label,
            experiment.Seed,
            problem.Evaluations,
            StopOf(problem),
            problem.Identity,
            IdentityOf(algorithm)
        )
        {
            IsJournalled = problem.IsJournalled,
        };

    public static StoredSettings FromJson(JsonNode? json) =>
        new(
            (string)json.Need("problem-label")!,
            (string)json.Need("algorithm-label")!,
            (int)json.Need("seed"),
            (long)json.Need("evaluations"),
            json.Need("stop").AsObject(),
            json.Need("problem").AsObject(),
            json.Need("algorithm").AsObject()
        );

    public JsonObject ToJson() =>
        new()
        {
            ["problem-label"] = ProblemLabel,
            ["algorithm-label"] = AlgorithmLabel,
            ["seed"] = Seed,
            ["evaluations"] = Evaluations,
            ["stop"] = Stop.DeepClone(),
            ["problem"] = Problem.DeepClone(),
            ["algorithm"] = Algorithm.DeepClone(),
        };

    /// <summary>
    /// These settings with the user's mended model in place of the old, if that has the same columns and starting
    /// designs; otherwise these as they are.
    /// </summary>
    public StoredSettings Mended(StoredSettings wanted) =>
        wanted.IsJournalled
        && ProblemLabel == wanted.ProblemLabel
        && UnmendableKeys.All(key => JsonNode.DeepEquals(Problem[key], wanted.Problem[key]))
            ? this with
            {
                Problem = wanted.Problem,
            }
            : this;

    /// <summary>
    /// Why runs with the <paramref name="wanted"/> settings cannot lie beside these, or null if they can.
    /// </summary>
    public string? ConflictWith(StoredSettings wanted)
    {
        if (!ProblemLabel.Equals(wanted.ProblemLabel, StringComparison.OrdinalIgnoreCase))
            return null;
        if (
            (Difference("label", ProblemLabel, wanted.ProblemLabel) ?? Difference(Problem, wanted.Problem)) is
            { } ofProblem
        )
            return $"for {ProblemLabel}, {ofProblem}";
        if (!AlgorithmLabel.Equals(wanted.AlgorithmLabel, StringComparison.OrdinalIgnoreCase))
            return null;

        string? difference = Difference("label", AlgorithmLabel, wanted.AlgorithmLabel)
            ?? Difference("seed", Seed, wanted.Seed)
            ?? Difference(Algorithm, wanted.Algorithm);
        if (!wanted.IsJournalled || wanted.Evaluations < Evaluations)
            difference ??= Difference("evaluations", Evaluations, wanted.Evaluations)
                ?? Difference(ExperimentKeys.Stop.Key, Stop, wanted.Stop);
        return difference is null ? null : $"for {AlgorithmLabel} on {ProblemLabel}, {difference}";
    }

    private static JsonObject IdentityOf(Labelled<Algorithm> algorithm)
    {
        // These are held against their files each time, wherever those have moved.
        if (algorithm.Instance is ImportedFronts)
            return new() { [ImportedFronts.Key] = "imported" };

        JsonObject identity = algorithm.Configured.Identity();
        identity[ExperimentKeys.Population.Key] = algorithm.Instance.PopulationSize;

        // A reference only steers these, so their runs go on under another.
        if (algorithm.Instance is Ehvi or Auto)
        {
            identity.Remove(ExperimentKeys.Reference.Key);
            identity.Remove("ignore-reference");
        }
        return identity;
    }

    public static string? Difference(JsonObject stored, JsonObject wanted) =>
        stored
            .Concat(wanted)
            .Select(pair => Difference(pair.Key, stored[pair.Key], wanted[pair.Key]))
            .FirstOrDefault(difference => difference is not null);

    public static string? Difference(string key, JsonNode? stored, JsonNode? wanted)
    {
        if (JsonNode.DeepEquals(stored, wanted))
            return null;
        if (key == ExperimentKeys.Files && stored is JsonObject before && wanted is JsonObject after)
        {
            IEnumerable<string> names = before.Concat(after).Select(file => file.Key);
            string changed = names.First(name => !JsonNode.DeepEquals(before[name], after[name]));
            return $"the file '{changed}' has changed";
        }
        if (
            stored is JsonArray first
            && wanted is JsonArray second
            && first.Count == second.Count
            && first.All(item => item is JsonObject)
        )
            return first
                .Zip(second)
                .Select(pair => Difference(key, pair.First, pair.Second))
                .First(difference => difference is not null);
        return $"'{key}' was {stored?.ToJsonString() ?? "its default"} and is now "
            + $"{wanted?.ToJsonString() ?? "its default"}";
    }
}
