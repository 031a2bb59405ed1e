using MoeaKit.Algorithms;
using MoeaKit.Core;

namespace MoeaKit.Native.Setups;

/// <summary>What a search or a run is started with. docs/c.md lists the keys.</summary>
internal sealed class Setup
{
    private readonly Field keys;

    private Setup(Field keys)
    {
        this.keys = keys;
        Declaration = Declaration.Read(keys);
        Algorithm = SettingsReader.Algorithm(keys.Find("algorithm"), IsVectorized);
        Evaluations = keys["evaluations"].Whole();
        Seed = keys.Find("seed")?.SmallWhole() ?? 1;
        if (Evaluations < 1)
            throw new ArgumentException(Invariant($"'evaluations' is {Evaluations}, but must be at least 1."));
    }

    public Declaration Declaration { get; }

    public Algorithm Algorithm { get; }

    public long Evaluations { get; }

    public int Seed { get; }

    public bool IsVectorized => keys.Find("vectorized")?.Flag() ?? false;

    private int Jobs => keys.Find("jobs")?.SmallWhole() ?? 1;

    private bool IsAsynchronous => keys.Find("asynchronous")?.Flag() ?? false;

    private static string[] SearchKeys =>
        [.. Declaration.Keys, "algorithm", "evaluations", "seed", "start", "known", "journal"];

    public static Setup OfSearch(string json) => Read(json, SearchKeys);

    public static Setup OfRun(string json) =>
        Read(json, [.. SearchKeys, "vectorized", "jobs", "asynchronous", "retries", "stop"]);

    /// <summary>The algorithm's name or, for one that chooses among others, what it chooses.</summary>
    public string Describe(Problem problem) =>
        Algorithm is Auto auto
            ? auto.Explain(problem, Evaluations)
            : NamedPart.All.First(part => part.Type == Algorithm.GetType()).Name;

    /// <summary>Why some of a run's jobs would be idle; empty if none would.</summary>
    public string Advice()
    {
        if (Jobs <= 1)
            return "";
        if (IsVectorized)
            return "A vectorised model gets each step's designs in one call, so only one job is used.";
        int? batch = Algorithm.ChoiceFor(Declaration.WithoutModel(), Evaluations).BatchSize;
        if (IsAsynchronous || batch is null || batch >= Jobs)
            return "";
        return Invariant($"The algorithm chooses designs {batch} at a time, which cannot keep {Jobs} jobs busy. ")
            + Invariant($"Set 'batch' to {Jobs}, or 'asynchronous' to true.");
    }

    /// <summary>Everything but the journal, so that bad input leaves no file behind.</summary>
    public OptimizeOptions OptionsFor(Problem problem)
    {
        Algorithm.Validate(problem);
        Field[] known = keys.Find("known")?.List(row => row) ?? [];
        return new OptimizeOptions
        {
            InitialDesigns = keys.Find("start")?.List(design => design.Numbers()) ?? [],
            Known = [.. known.Where(Rows.HasResults).Select(row => Rows.Read(problem, row))],
            OutElsewhere = [.. known.Where(row => !Rows.HasResults(row)).Select(row => row["design"].Numbers())],
            Jobs = Jobs,
            Asynchronous = IsAsynchronous,
            Retries = keys.Find("retries")?.SmallWhole() ?? 0,
            Stop = keys.Find("stop") is { } stop ? SettingsReader.Stop(stop) : new StopRule(),
        };
    }

    /// <summary>Null if there is no journal. Others may read the file meanwhile.</summary>
    public FileStream? OpenJournal() =>
        keys.Find("journal") is { } path
            ? new FileStream(
                path.Text(),
                FileMode.OpenOrCreate,
                FileAccess.ReadWrite,
                FileShare.ReadWrite,
                bufferSize: 0
            )
            : null;

    private static Setup Read(string json, string[] allowed)
    {
        var keys = Field.Parse(json);
        keys.AllowOnly("key", allowed);
        return new Setup(keys);
    }
}
