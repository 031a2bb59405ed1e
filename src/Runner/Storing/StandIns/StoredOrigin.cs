using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using Keys = MoeaKit.Runner.Reading.ExperimentKeys;

namespace MoeaKit.Runner.Storing;

/// <summary>
/// A manifest, and the folders whose runs it describes. No path that it names is followed, and whatever was the user's
/// code gets a stand-in.
/// </summary>
internal sealed class StoredOrigin(
    Manifest manifest,
    Place place,
    Catalog catalog,
    IReadOnlyList<ResultsFolder> folders
) : ExperimentOrigin(new PartBuilder(catalog))
{
    private readonly Dictionary<string, PluginAnswers> answers = [];
    private readonly ILookup<string, StoredSettings> stored = manifest.Stored.ToLookup(each => each.ProblemLabel);

    public Place Place => place;

    public MapNode Root => MapOf(manifest.Experiment);

    /// <summary>By the label of each problem that has been read, what the user's code answered.</summary>
    public IReadOnlyDictionary<string, PluginAnswers> Answers => answers;

    public override string FileAt(ScalarNode path) =>
        throw place.Error($"it names the file {path.Describe()}, where it should list that file's rows.");

    public override string NameOf<T>(MapNode entry) => IsOwn(entry) ? NameIn(entry) : base.NameOf<T>(entry);

    public override DefinedProblem ProblemOf(MapNode entry)
    {
        string label = entry.Get(Keys.Label, "");
        JsonNode columns = manifest.Columns.Need(label);
        answers[label] = PluginAnswers.Read(folders, label);

        // Without a plug-in's code there is no telling whether a key that it may take is its own setting.
        bool isPlugin = entry[PluginLoader.Source.Key] is not null;
        IEnumerable<Setting> common = isPlugin ? Keys.OfProblem.Except(Keys.YieldedToPlugins) : Keys.OfProblem;
        var definition = (JsonObject)manifest.ProblemLabelled(label).DeepClone();
        foreach (Setting key in common)
            definition.Remove(key.Key);

        Problem problem = IsOwn(entry)
            ? new StandInProblem(ColumnReader.Read(MapOf(columns)), answers[label], columns[Manifest.Cheap] is not null)
            : Build<Problem>(MapOf(definition)).Instance;
        var identity = (JsonObject)stored[label].First().Problem.DeepClone();
        return new(NameIn(entry), problem, definition, identity, IsBenchmark: !IsOwn(entry));
    }

    public override KnownResults KnownOf(MapNode entry, string label, Problem problem)
    {
        IEnumerable<Solution> all = folders.SelectMany(folder => KnownCopy.Read(folder, label, problem));
        return new([.. all.DistinctBy(solution => string.Join('\n', SolutionCsv.Row(solution)))], [], []);
    }

    public override Labelled<Algorithm> AlgorithmOf(MapNode entry, string label, string problemLabel)
    {
        JsonObject settings = manifest.ProblemLabelled(problemLabel).Need(Keys.Settings.Key).Need(label).AsObject();
        if (!IsOwn(entry))
            return base.AlgorithmOf(entry, label, problemLabel);
        int population = (int)manifest.Columns.Need(problemLabel).Need(Manifest.Populations).Need(label);
        return new(label, StandIn<Algorithm>(entry, settings, new StandInAlgorithm { PopulationSize = population }));
    }

    public override Labelled<Indicator> IndicatorOf(MapNode entry, string label, string problemLabel, Problem problem)
    {
        if (!IsOwn(entry))
        {
            var builtIn = new Labelled<Indicator>(label, Build<Indicator>(entry));
            if (CanMeasure(builtIn.Instance, problem))
                return builtIn;
            return builtIn with { Instance = new StandInIndicator(IndicatorTraits.Of(builtIn), answers[problemLabel]) };
        }

        JsonArray listed = manifest.ProblemLabelled(problemLabel).Need(Keys.Indicators.Key).AsArray();
        var settings = (JsonObject)listed.First(indicator => indicator!.Label() == label)!.DeepClone();
        settings.Remove("name");
        settings.Remove(Keys.Label.Key);
        JsonNode columns = manifest.Columns.Need(problemLabel);
        var traits = IndicatorTraits.FromJson(columns.Need(Manifest.Indicators).Need(label));
        return new(label, StandIn<Indicator>(entry, settings, new StandInIndicator(traits, answers[problemLabel])));
    }

    private static bool IsOwn(MapNode entry) =>
        entry[PluginLoader.Source.Key] is not null || entry[CommandKeys.Command.Key] is not null;

    private static string NameIn(MapNode entry) => ColumnReader.NameIn(entry, "an entry");

    private static bool CanMeasure(Indicator indicator, Problem problem) =>
        indicator is not TrueFrontIndicator distance
        || (problem.TrueFront is { } front && SampledFront.IsExact(front, distance.Samples));

    private static Configured<T> StandIn<T>(MapNode entry, JsonObject settings, T instance)
        where T : notnull => new(new Part(NameIn(entry), instance.GetType(), ""), instance, entry, settings, []);

    private MapNode MapOf(JsonNode json) => JsonNodes.Of(json, place).AsMap("an entry");
}
