using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using Keys = MoeaKit.Runner.Reading.ExperimentKeys;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// Makes one manifest of several: every algorithm on every problem, with the most runs that any asks for. What a run
/// depends on must agree. In what only scores it, the earliest folder wins.
/// </summary>
internal sealed class ManifestMerge
{
    private readonly JsonObject experiment;
    private readonly JsonObject columns;
    private readonly OrderedDictionary<
        (string Problem, string Algorithm),
        (StoredSettings Settings, string Folder)
    > stored = [];
    private readonly Dictionary<string, (StoredSettings Settings, string Folder)> firstOfProblem = new(
        StringComparer.OrdinalIgnoreCase
    );
    private readonly string firstFolder;
    private readonly Action<string> note;

    private ManifestMerge(StoredFolder first, Action<string> note)
    {
        experiment = Copy(first.Manifest.Experiment);
        columns = Copy(first.Manifest.Columns);
        firstFolder = first.Folder.Root;
        this.note = note;
    }

    public static Manifest Of(IReadOnlyList<StoredFolder> inputs, Action<string> note)
    {
        var merge = new ManifestMerge(inputs[0], note);
        foreach (StoredFolder input in inputs)
            merge.Add(input);
        merge.FillInSettings();
        return new(merge.experiment, merge.columns, [.. merge.stored.Values.Select(entry => entry.Settings)]);
    }

    private static JsonObject Copy(JsonNode json) => json.DeepClone().AsObject();

    private static IEnumerable<JsonNode> Items(JsonNode parent, string key) =>
        parent.Need(key).AsArray().OfType<JsonNode>();

    private static InputException Conflict(string folder, string other, string difference) =>
        new Place(folder).Error(
            $"its runs cannot be merged with those of {other}: {difference}. "
                + "Report the folders apart, or run one again with the same settings."
        );

    /// <summary>The entry of a list that has this one's label, which is added if there is none.</summary>
    private static JsonNode Match(JsonNode parent, string list, JsonNode entry)
    {
        if (
            Items(parent, list)
                .FirstOrDefault(item => item.Label().Equals(entry.Label(), StringComparison.OrdinalIgnoreCase)) is
            { } known
        )
            return known;
        JsonObject added = Copy(entry);
        parent.Need(list).AsArray().Add((JsonNode)added);
        return added;
    }

    private static void AddMissing(JsonNode into, JsonNode from, string key)
    {
        foreach ((string name, JsonNode? value) in from[key] as JsonObject ?? [])
            (into[key] ??= new JsonObject()).AsObject().TryAdd(name, value?.DeepClone());
    }

    private void Add(StoredFolder input)
    {
        JsonObject other = input.Manifest.Experiment;
        string folder = input.Folder.Root;
        if (StoredSettings.Difference(Keys.Seed.Key, experiment[Keys.Seed.Key], other[Keys.Seed.Key]) is { } seed)
            throw Conflict(folder, firstFolder, seed);
        HashSet<(string, string)> planned =
        [
            .. input.Experiment.Problems.SelectMany(problem =>
                problem.Algorithms.Select(algorithm => (problem.Label, algorithm.Label))
            ),
        ];
        foreach (
            StoredSettings settings in input.Manifest.Stored.Where(settings =>
                planned.Contains((settings.ProblemLabel, settings.AlgorithmLabel))
            )
        )
            Add(settings, folder);

        foreach (JsonNode algorithm in Items(other, Keys.Algorithms.Key))
        {
            if (
                StoredSettings.Difference(
                    Match(experiment, Keys.Algorithms.Key, algorithm).AsObject(),
                    algorithm.AsObject()
                ) is
                { } difference
            )
                throw Conflict(folder, "the folders before it", $"for {algorithm.Label()}, {difference}");
        }
        foreach (JsonNode problem in Items(other, Keys.Problems.Key))
            AddProblem(problem, input.Manifest.Columns.Need(problem.Label()), folder);

        IEnumerable<JsonNode> figures = Items(experiment, Keys.Published.Key).Concat(Items(other, Keys.Published.Key));
        experiment[Keys.Published.Key] = ExperimentJson.Array(
            figures
                .DistinctBy(
                    figure => $"{figure["problem"]}\n{figure["algorithm"]}\n{figure["indicator"]}",
                    StringComparer.OrdinalIgnoreCase
                )
                .Select(Copy)
        );
    }

    private void Add(StoredSettings settings, string folder)
    {
        stored.TryAdd((settings.ProblemLabel, settings.AlgorithmLabel), (settings, folder));
        (StoredSettings same, string sameFolder) = stored[(settings.ProblemLabel, settings.AlgorithmLabel)];
        if (same.ConflictWith(settings) is { } difference)
            throw Conflict(folder, sameFolder, difference);

        // Algorithms are compared on one problem with one budget.
        firstOfProblem.TryAdd(settings.ProblemLabel, (settings, folder));
        (StoredSettings rival, string rivalFolder) = firstOfProblem[settings.ProblemLabel];
        if (
            (rival with { AlgorithmLabel = settings.AlgorithmLabel, Algorithm = settings.Algorithm }).ConflictWith(
                settings
            ) is
            { } unfair
        )
            throw Conflict(folder, rivalFolder, unfair);
    }

    private void AddProblem(JsonNode problem, JsonNode itsColumns, string folder)
    {
        string label = problem.Label();
        JsonNode merged = Match(experiment, Keys.Problems.Key, problem);
        JsonNode mergedColumns = columns[label] ??= Copy(itsColumns);
        merged[Keys.Runs.Key] = Math.Max((int)merged.Need(Keys.Runs.Key), (int)problem.Need(Keys.Runs.Key));
        AddMissing(merged, problem, Keys.Settings.Key);
        AddMissing(mergedColumns, itsColumns, Manifest.Populations);
        AddMissing(mergedColumns, itsColumns, Manifest.Indicators);

        if (
            problem[Keys.Reference.Key] is { } reference
            && !JsonNode.DeepEquals(merged[Keys.Reference.Key] ??= reference.DeepClone(), reference)
        )
            note(
                $"{folder}: {label} is scored on an earlier folder's reference point, "
                    + $"{merged[Keys.Reference.Key]!.ToJsonString()}, and not on {reference.ToJsonString()}."
            );
        foreach (JsonNode indicator in Items(problem, Keys.Indicators.Key))
        {
            if (!JsonNode.DeepEquals(Match(merged, Keys.Indicators.Key, indicator), indicator))
                note(
                    $"{folder}: {indicator.Label()} on {label} is scored with an earlier folder's settings, "
                        + "and not with these."
                );
        }
    }

    /// <summary>
    /// An algorithm that no folder has on some problem has no runs there, and is listed with the settings that it has
    /// elsewhere.
    /// </summary>
    private void FillInSettings()
    {
        JsonNode[] problems = [.. Items(experiment, Keys.Problems.Key)];
        foreach (string algorithm in Items(experiment, Keys.Algorithms.Key).Select(ExperimentJson.Label))
        {
            JsonNode donor = problems.First(problem => problem.Need(Keys.Settings.Key)[algorithm] is not null);
            foreach (JsonNode problem in problems.Where(problem => problem.Need(Keys.Settings.Key)[algorithm] is null))
            {
                problem.Need(Keys.Settings.Key)[algorithm] = Copy(donor.Need(Keys.Settings.Key).Need(algorithm));
                AddMissing(columns.Need(problem.Label()), columns.Need(donor.Label()), Manifest.Populations);
            }
        }
    }
}
