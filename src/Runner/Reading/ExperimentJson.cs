using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.ExperimentKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>Writes an experiment back as an experiment file in JSON, with every default filled in.</summary>
internal static class ExperimentJson
{
    /// <summary>
    /// Problems may override nearly everything, so each is written whole and the top of the file holds only what they
    /// share.
    /// </summary>
    public static JsonObject Of(Experiment experiment) =>
        new()
        {
            [Keys.Name.Key] = experiment.Name,
            [Keys.Seed.Key] = experiment.Seed,
            [Keys.Algorithms.Key] = Array(experiment.Problems[0].Algorithms.Select(EntryOf)),
            [Keys.Problems.Key] = Array(experiment.Problems.Select(Of)),
            [Keys.Published.Key] = experiment.Published.ToJson(),
        };

    /// <summary>A copy of some settings, led by a name and perhaps a label.</summary>
    public static JsonObject Named(this JsonObject settings, string name, string? label = null)
    {
        var named = (JsonObject)settings.DeepClone();
        named.Insert(0, "name", name);
        if (label is not null)
            named.Insert(1, Keys.Label.Key, label);
        return named;
    }

    /// <summary>A copy of some settings, with the keys that name their part.</summary>
    public static JsonObject Named(this JsonObject settings, Part part, string? label = null)
    {
        JsonObject named = settings.Named(part.Name, label);
        if (part.Plugin is not null)
            (named[PluginLoader.Source.Key], named[PluginLoader.Class.Key]) = (part.Plugin.Source, part.Type.FullName);
        return named;
    }

    /// <summary>
    /// What must be equal for stored runs to count as runs of a part: its name, its changed settings and any code of
    /// the user's.
    /// </summary>
    public static JsonObject Identity<T>(this Configured<T> made)
    {
        JsonObject identity = made.Changed.Named(made.Part);
        if (made.Part.Plugin is { } plugin)
            identity[Keys.Files] = plugin.Files.DeepClone();
        return identity;
    }

    /// <summary>The label of an algorithm, a problem or an indicator that was written here.</summary>
    public static string Label(this JsonNode entry) => (string)entry.Need(Keys.Label.Key)!;

    public static JsonArray Array(IEnumerable<JsonNode?> items) => [.. items];

    public static JsonArray Array(IEnumerable<double> values) => Array(values.Select(value => (JsonNode)value));

    private static JsonObject EntryOf(Labelled<Algorithm> algorithm)
    {
        JsonObject entry = new JsonObject().Named(algorithm.Configured.Part, algorithm.Label);
        if (algorithm.Instance is ImportedFronts imported)
            entry[ImportedFronts.Key] = imported.Pattern;
        return entry;
    }

    private static JsonObject Of(ProblemEntry problem)
    {
        var json = (JsonObject)problem.Definition.DeepClone();
        json.Insert(1, Keys.Label.Key, problem.Label);
        json[Keys.Runs.Key] = problem.Runs;
        json[Keys.Evaluations.Key] = problem.Evaluations;
        json[Keys.Stop.Key] = problem.StopSettings.DeepClone();
        json[Keys.Start.Key] = problem.Start.ToJson();
        // A plug-in may have these keys as settings of its own.
        json.TryAdd(Keys.Known.Key, problem.Earlier.Source);
        json.TryAdd(Keys.Asynchronous.Key, problem.Asynchronous);
        json.TryAdd(Keys.Retries.Key, problem.Retries);
        json.TryAdd(Keys.Noisy.Key, problem.Noisy);
        json[Keys.Reference.Key] = problem.Reference is null ? null : Array(problem.Reference);
        json[Keys.Indicators.Key] = Array(
            problem.Indicators.Select(i => i.Configured.Settings.Named(i.Configured.Part, i.Label))
        );
        json[Keys.Settings.Key] = new JsonObject(
            problem.Algorithms.Select(a => KeyValuePair.Create(a.Label, (JsonNode?)a.Configured.Settings.DeepClone()))
        );
        return json;
    }
}
