using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Terminals;
using Keys = MoeaKit.Runner.Reading.ExperimentKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>Turns the keys of an experiment file, or of a manifest, into an <see cref="Experiment"/>.</summary>
internal sealed class ExperimentReader(MapNode root, ExperimentOrigin origin)
{
    private readonly List<(string Label, MapNode Entry)> algorithms = [];
    private readonly Labels problemLabels = new("problem");
    private long runs;

    /// <summary>Reads an experiment that is to be run, so the scripts of its commands must be there too.</summary>
    public static Experiment ReadFile(string path, Catalog catalog)
    {
        Experiment experiment = Read(YamlReader.ReadFile(path), path, catalog);
        if (experiment.Problems.Select(entry => entry.Problem).OfType<LabProblem>().FirstOrDefault() is { } lab)
        {
            throw lab.Place.Error(
                "this problem has no 'command' or 'source', so there is nothing to run. "
                    + $"To get trials that you run yourself, use: moeakit suggest {Terminal.Argument(path)} --append"
            );
        }
        RequireScripts(experiment, path);
        return experiment;
    }

    /// <summary>Refuses an experiment in which a command's script is missing.</summary>
    public static void RequireScripts(Experiment experiment, string path)
    {
        foreach (CommandProblem problem in experiment.Problems.Select(entry => entry.Problem).OfType<CommandProblem>())
            problem.Script?.ExistingFile(Path.GetDirectoryName(path) ?? "");
    }

    /// <summary>
    /// Reads what a file holds, and checks all of it. Its path gives the default name, and the folder that other paths
    /// are taken from.
    /// </summary>
    public static Experiment Read(Node file, string path, Catalog catalog)
    {
        MapNode root = file.AsMap("the file");
        var origin = new FileOrigin(catalog, Path.GetDirectoryName(path) ?? "");
        Experiment experiment = new ExperimentReader(root, origin).Read(Path.GetFileNameWithoutExtension(path));
        // A mistake is reported even in keys that every problem overrides.
        foreach (MapNode entry in Entries(root[Keys.Algorithms.Key], "an algorithm"))
            origin.Build<Algorithm>(entry);
        foreach (MapNode entry in Entries(root[Keys.Indicators.Key], "an indicator"))
            origin.Build<Indicator>(entry);
        foreach (ProblemEntry problem in experiment.Problems)
            Suitability.Check(problem, origin.Builder);
        return experiment;
    }

    public Experiment Read(string defaultName)
    {
        if (root["generations"] is { } generations)
        {
            throw generations.Place.Error(
                "the budget is counted in 'evaluations'. Give that instead, as the generations times the population."
            );
        }
        root.AllowOnly(Keys.OfExperiment.Append(Keys.Schema).Select(setting => setting.Key), "key");
        foreach (Setting setting in Keys.OfExperiment.Where(setting => setting.IsWhole))
            root.Get<object>(setting);

        var labels = new Labels("algorithm");
        Node listed = root[Keys.Algorithms.Key] is null
            ? new ScalarNode(root.Place, "auto")
            : Required(Keys.Algorithms, "[sms-emoa, nsga2]");
        foreach (MapNode entry in Entries(listed, "an algorithm"))
            algorithms.Add((labels.Take(entry, origin.NameOf<Algorithm>(entry)), entry));
        ProblemEntry[] problems = [.. Entries(Required(Keys.Problems, "[zdt1]"), "a problem").Select(ReadProblem)];

        int seed = root.Get<int>(Keys.Seed);
        if ((long)seed + problems.Max(problem => problem.Runs) - 1 > int.MaxValue)
        {
            throw root[Keys.Seed.Key]!.Place.Error(
                Invariant($"the last run's seed would be past {int.MaxValue}. Use a smaller 'seed'.")
            );
        }
        string name = VisibleText.Checked(root.Get(Keys.Name, defaultName), root[Keys.Name.Key]?.Place ?? root.Place);
        return new Experiment(name, seed, problems, PublishedFigures.Read(root[Keys.Published.Key], origin.FileAt));
    }

    private static IEnumerable<MapNode> Entries(Node? list, string what) =>
        (list?.AsList() ?? []).Select(item => item.AsNamed(what));

    private Node Required(Setting key, string example)
    {
        Node? list = root[key.Key];
        if (list?.AsList() is { Count: > 0 })
            return list;
        throw (list ?? root).Place.Error(
            $"the experiment has no '{key.Key}'. Add a line such as '{key.Key}: {example}'."
        );
    }

    private ProblemEntry ReadProblem(MapNode entry)
    {
        int runsEach = CountRuns(entry);
        DefinedProblem defined = origin.ProblemOf(entry);
        Problem problem = defined.Problem;
        string label = problemLabels.Take(entry, defined.Name);
        // A key that is a setting of the problem's own means nothing to the experiment.
        MapNode map = entry.Without(defined.Definition.Select(pair => pair.Key));
        if (map.Get<bool>(Keys.Noisy))
            problem.DeclareNoisy();

        IReadOnlyList<double>? reference = ReadReference(map, problem, label);
        Configured<StopRule> stop = ReadStop(map, reference);
        stop.Check(rule => rule.Validate(problem), label);
        var start = StartingDesigns.Read(map[Keys.Start.Key], origin.FileAt, problem.Space);
        if (start.Designs.Count > 0)
            defined.Identity[Keys.Start.Key] = start.Fingerprint();

        return new ProblemEntry
        {
            Label = label,
            Problem = problem,
            BenchmarkName = defined.IsBenchmark ? defined.Name : null,
            Definition = defined.Definition,
            Identity = defined.Identity,
            Runs = runsEach,
            Evaluations = Inherited<long>(map, Keys.Evaluations),
            Stop = stop.Instance,
            StopSettings = stop.Changed,
            Start = start,
            Earlier = origin.KnownOf(map, label, problem),
            Asynchronous = Inherited<bool>(map, Keys.Asynchronous),
            Retries = map.Get<int>(Keys.Retries),
            Reference = reference,
            Algorithms = AlgorithmsFor(map, label),
            Indicators = IndicatorsFor(map, problem, label),
        };
    }

    /// <summary>The problem's value of a key, or else the file's.</summary>
    private T Inherited<T>(MapNode problem, Setting key) => problem.Get(key, root.Get<T>(key));

    private int CountRuns(MapNode problem)
    {
        int runsEach = Inherited<int>(problem, Keys.Runs);
        runs += (long)runsEach * algorithms.Count;
        if (runs <= Keys.MaxRuns)
            return runsEach;
        throw problem.Place.Error(
            Invariant($"with this problem the experiment is past the limit of {Keys.MaxRuns:N0}")
                + " runs. Lower 'runs', or split the file."
        );
    }

    private static IReadOnlyList<double>? ReadReference(MapNode map, Problem problem, string label)
    {
        if (map.Get<double[]?>(Keys.Reference) is not { } reference)
            return ReferencePoints.Usual(problem);
        if (reference.Length == problem.Objectives.Length)
            return reference;
        throw map[Keys.Reference.Key]!.Place.Error(
            $"'reference' has {Numbers.Count(reference.Length, "value")}, "
                + $"but {label} has {Numbers.Count(problem.Objectives.Length, "objective")}. "
                + "Give one for each, or leave it out."
        );
    }

    private Configured<StopRule> ReadStop(MapNode map, IReadOnlyList<double>? reference)
    {
        MapNode keys = (map[Keys.Stop.Key] ?? root[Keys.Stop.Key])?.AsMap("'stop'") ?? new(map.Place, []);
        Configured<StopRule> stop = origin.Builder.Build<StopRule>(Keys.StopRule, keys);
        return stop with { Instance = stop.Instance with { Reference = reference } };
    }

    /// <summary>
    /// From weakest to strongest: the file's population, the problem's, the algorithm's own keys, the problem's
    /// settings for it.
    /// </summary>
    private Labelled<Algorithm>[] AlgorithmsFor(MapNode map, string problemLabel)
    {
        map.Get<int>(Keys.Population);
        Node? population = map[Keys.Population.Key] ?? root[Keys.Population.Key];
        Dictionary<string, MapNode> overrides = OverridesIn(map);
        return
        [
            .. algorithms.Select(algorithm =>
            {
                MapNode entry = algorithm.Entry;
                if (overrides.TryGetValue(algorithm.Label, out MapNode? own))
                    entry = entry.OverriddenBy(own);
                if (population is not null && entry[Keys.Population.Key] is null)
                    entry = entry.With(Keys.Population.Key, population);
                return origin.AlgorithmOf(entry, algorithm.Label, problemLabel);
            }),
        ];
    }

    private Dictionary<string, MapNode> OverridesIn(MapNode problem)
    {
        string[] labels = [.. algorithms.Select(algorithm => algorithm.Label)];
        var entries = new Dictionary<string, MapNode.Entry>();
        foreach (MapNode.Entry entry in problem[Keys.Settings.Key]?.AsMap("'settings'").Entries ?? [])
        {
            string label = labels.FirstOrDefault(l => l.Equals(entry.Key, StringComparison.OrdinalIgnoreCase))
                ?? (labels.Where(l => Spelling.Same(l, entry.Key)).ToArray() is [var only] ? only : null)
                ?? throw entry.Place.Error(Spelling.Unknown("algorithm label", entry.Key, labels));
            if (!entries.TryAdd(label, entry))
                throw entry.Repeats(entries[label]);
        }
        return entries.ToDictionary(pair => pair.Key, pair => SettingsIn(pair.Value.Value, pair.Key));
    }

    private static MapNode SettingsIn(Node node, string label)
    {
        MapNode settings = node.AsMap($"the entry for '{label}'");
        string? naming = ExperimentOrigin.NamingKeys.FirstOrDefault(key => settings[key] is not null);
        if (naming is null)
            return settings;
        throw settings[naming]!.Place.Error($"'{naming}' is not a setting of {label}. Give it under 'algorithms'.");
    }

    private List<Labelled<Indicator>> IndicatorsFor(MapNode map, Problem problem, string problemLabel)
    {
        string[] usual = UsualIndicators.For(problem.Objectives.Length, problem.TrueFront is not null);
        Node list = map[Keys.Indicators.Key]
            ?? root[Keys.Indicators.Key]
            ?? new ListNode(map.Place, [.. usual.Select(name => new ScalarNode(map.Place, name))]);

        var labels = new Labels("indicator");
        var indicators = new List<Labelled<Indicator>>();
        foreach (MapNode entry in Entries(list, "an indicator"))
        {
            string label = labels.Take(entry, origin.NameOf<Indicator>(entry));
            if (Keys.RunColumns.Contains(label, StringComparer.OrdinalIgnoreCase))
            {
                throw entry.Place.Error(
                    $"'{label}' is already a column of runs.csv. Give the indicator another 'label'."
                );
            }
            Labelled<Indicator> indicator = origin.IndicatorOf(entry, label, problemLabel, problem);
            indicators.Add(indicator with { Instance = indicator.Instance.For(Signs.Of(problem.Objectives)) });
        }
        return indicators;
    }
}
