using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>The keys of an experiment file that belong to no part, each with its range and default.</summary>
internal static class ExperimentKeys
{
    public const int MaxRuns = 1_000_000;

    /// <summary>In a part's identity, the key of the hashes of the files that it is made from.</summary>
    public const string Files = "files";

    public static readonly Setting Schema = new(
        "schema",
        typeof(string),
        new("Where an editor finds the schema. MoeaKit passes over it.") { Key = "$schema" }
    );
    public static readonly Setting Name = new(
        "name",
        typeof(string),
        new("The experiment's name, and its results folder's. By default, the file's name.")
    );
    public static readonly Setting Seed = new(
        "seed",
        typeof(int),
        new("Run n uses seed + n - 1.") { Min = int.MinValue, Max = int.MaxValue },
        1
    );
    public static readonly Setting Runs = new(
        "runs",
        typeof(int),
        new("How many times each algorithm is run on a problem.") { Min = 1, Max = MaxRuns },
        1
    );
    public static readonly Setting Evaluations = new(
        "evaluations",
        typeof(long),
        new("The budget of one run, which is never exceeded.") { Min = 1 },
        20_000L
    );
    public static readonly Setting Population = new(
        "population",
        typeof(int),
        new("The population of each algorithm that sets none itself.") { Min = 2, Max = 1_000_000 },
        100
    );
    public static readonly Setting Indicators = new(
        "indicators",
        typeof(ListNode),
        new("What to score each front with.")
    );
    public static readonly Setting Algorithms = new(
        "algorithms",
        typeof(ListNode),
        new("The algorithms to compare. By default, auto.")
    );
    public static readonly Setting Problems = new("problems", typeof(ListNode), new("The problems to run them on."));
    public static readonly Setting Published = new(
        "published",
        typeof(Node),
        new("A CSV file of published figures, to show beside the results.")
    );
    public static readonly Setting Stop = new(
        "stop",
        typeof(MapNode),
        new("Reasons to end a run before its budget is spent.")
    );
    public static readonly Setting Start = new(
        "start",
        typeof(Node),
        new("A file of designs to evaluate first, such as an earlier front.csv.")
    );
    public static readonly Setting Known = new(
        "known",
        typeof(string),
        new("A table of designs with their results, such as an earlier evaluations.csv. They cost nothing.")
    );
    public static readonly Setting Asynchronous = new(
        "asynchronous",
        typeof(bool),
        new("Whether a job gets its next design as soon as it is free. The result then depends on timing."),
        false
    );
    public static readonly Setting Retries = new(
        "retries",
        typeof(int),
        new("How many times an evaluation that crashed or timed out is tried again.") { Min = 0, Max = 1000 },
        0
    );
    public static readonly Setting Noisy = new(
        "noisy",
        typeof(bool),
        new("Whether the same design may get different answers, and so may be evaluated again."),
        false
    );
    public static readonly Setting Label = new(
        "label",
        typeof(string),
        new("What the results call it. By default, its name.")
    );
    public static readonly Setting Reference = new(
        "reference",
        typeof(double[]),
        new("The hypervolume's reference point, in the objectives' own signs.")
    );
    public static readonly Setting Settings = new(
        "settings",
        typeof(MapNode),
        new("Algorithms' settings for this problem, by the algorithm's label.")
    );

    /// <summary>The keys under <c>stop</c>.</summary>
    public static readonly Part StopRule = new("stop", typeof(Core.StopRule), "When to end a run early");

    /// <summary>
    /// The columns of runs.csv that come before the indicators', and that no indicator may be labelled as.
    /// </summary>
    public static readonly IReadOnlyList<string> RunColumns =
    [
        "problem",
        "algorithm",
        "run",
        "seed",
        "evaluations",
        "seconds",
    ];

    /// <summary>The keys at the top of the file.</summary>
    public static readonly IReadOnlyList<Setting> OfExperiment =
    [
        Name,
        Seed,
        Runs,
        Evaluations,
        Population,
        Stop,
        Asynchronous,
        Indicators,
        Algorithms,
        Problems,
        Published,
    ];

    /// <summary>The keys that any problem may have beside its name and its own settings.</summary>
    public static readonly IReadOnlyList<Setting> OfProblem =
    [
        Label,
        Runs,
        Evaluations,
        Population,
        Stop,
        Start,
        Known,
        Asynchronous,
        Retries,
        Noisy,
        Indicators,
        Reference,
        Settings,
    ];

    /// <summary>
    /// The keys of a problem that plug-ins were once free to use. Where one has a setting of that name, the key is its.
    /// </summary>
    public static readonly IReadOnlyList<Setting> YieldedToPlugins = [Known, Asynchronous, Retries, Noisy];
}
