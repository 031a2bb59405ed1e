using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>The results folder's <c>manifest.json</c>.</summary>
/// <param name="Experiment">
/// The experiment that the tables are for, as an experiment file with every default filled in.
/// </param>
/// <param name="Columns">By problem label, what the columns of its fronts are.</param>
/// <param name="Stored">The settings of all the runs in the folder.</param>
internal sealed record Manifest(JsonObject Experiment, JsonObject Columns, IReadOnlyList<StoredSettings> Stored)
{
    /// <summary>In format 2 a journal has <c>seconds</c>, and a run's record counts the lines of its files.</summary>
    public const int LatestFormat = 2;

    /// <summary>
    /// Among a problem's columns, the keys of what only the code of its plug-in algorithms and indicators could tell.
    /// </summary>
    public const string Populations = "populations",
        Indicators = "indicators";

    /// <summary>Among a problem's columns, the key that says that the user's code declares it cheap.</summary>
    public const string Cheap = "cheap";

    public static string Version =>
        typeof(Manifest)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    /// <summary>A folder that is only reported keeps its format, so the version that wrote it still opens it.</summary>
    public int Format { get; private init; } = LatestFormat;

    /// <summary>The manifest of an experiment.</summary>
    public static Manifest Of(Experiment experiment) =>
        new(
            ExperimentJson.Of(experiment),
            new JsonObject(
                experiment.Problems.Select(problem => KeyValuePair.Create(problem.Label, (JsonNode?)ColumnsOf(problem)))
            ),
            [.. StoredSettings.Of(experiment)]
        );

    /// <summary>This manifest, in a folder that holds the <paramref name="earlier"/> runs too.</summary>
    public Manifest Beside(IEnumerable<StoredSettings> earlier) =>
        this with
        {
            Stored = [.. Stored.Concat(earlier).DistinctBy(stored => (stored.ProblemLabel, stored.AlgorithmLabel))],
        };

    public static Manifest Read(string path) => JsonFile.Read(path, ResultsFolder.Cure, json => FromJson(json, path));

    public static Manifest FromJson(JsonObject json, string path)
    {
        int format = (int)json.Need("format");
        if (format > LatestFormat)
        {
            throw new Place(path).Error(
                $"this folder has format {format}, and this MoeaKit reads formats up to "
                    + $"{LatestFormat}. Update MoeaKit."
            );
        }
        StoredSettings[] stored = [.. json.Need("stored").AsArray().Select(StoredSettings.FromJson)];
        JsonObject experiment = json.Need("experiment").AsObject();
        return new Manifest(experiment, json.Need("columns").AsObject(), stored) { Format = format };
    }

    /// <summary>A problem's entry in <see cref="Experiment"/>.</summary>
    public JsonObject ProblemLabelled(string label) =>
        Experiment.Need(ExperimentKeys.Problems.Key).AsArray().First(problem => problem!.Label() == label)!.AsObject();

    public void Write(string path) =>
        SpareCopy.WriteBoth(
            path,
            new JsonObject
            {
                ["format"] = Format,
                ["version"] = Version,
                ["platform"] = $"{RuntimeInformation.RuntimeIdentifier}, {RuntimeInformation.FrameworkDescription}",
                ["experiment"] = Experiment.DeepClone(),
                ["columns"] = Columns.DeepClone(),
                ["stored"] = ExperimentJson.Array(Stored.Select(stored => stored.ToJson())),
            }
        );

    private static JsonObject ColumnsOf(ProblemEntry problem)
    {
        JsonObject columns = ProblemColumns.ToJson(problem.Problem);
        KnownCopy.Count(problem, columns);
        if (problem.IsOwn && problem.Problem.IsCheap)
            columns[Cheap] = true;
        foreach (var algorithm in problem.Algorithms.Where(algorithm => algorithm.Configured.Part.Plugin is not null))
            (columns[Populations] ??= new JsonObject())[algorithm.Label] = algorithm.Instance.PopulationSizeFor(
                problem.Problem
            );
        foreach (var indicator in problem.Indicators.Where(indicator => indicator.Configured.Part.Plugin is not null))
            (columns[Indicators] ??= new JsonObject())[indicator.Label] = IndicatorTraits.Of(indicator).ToJson();
        return columns;
    }
}
