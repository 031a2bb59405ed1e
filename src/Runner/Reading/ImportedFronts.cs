using System.Text.RegularExpressions;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>An algorithm that another tool ran. Its runs are files of points, and it has no search.</summary>
internal sealed partial class ImportedFronts : Algorithm
{
    public const string Key = "fronts";

    private const string ProblemField = "{problem}";
    private const string RunField = "{run}";
    private const string SeedField = "{seed}";

    [Setting("The files of another tool's fronts, such as \"theirs/{problem}/{run}.txt\".", Key = Key)]
    public string Pattern { get; init; } = "";

    [Setting("Which columns of the files are the objectives: positions, a range or names, split by commas.")]
    public string? Columns { get; init; }

    [Setting("Whether the files hold maximised objectives negated, as a tool that only minimises writes them.")]
    public bool Negated { get; init; }

    /// <summary>Otherwise one file has a set of points for each run.</summary>
    public bool HasFilePerRun => Fields().Matches(Pattern).Any(match => match.Value != ProblemField);

    internal override bool EvolvesPopulation => false;

    /// <summary>A plug-in may have a setting of the same name.</summary>
    public static bool IsDeclaredBy(MapNode entry) => entry[Key] is not null && entry[PluginLoader.Source.Key] is null;

    public static Part PartFor(MapNode entry)
    {
        Node name = entry["name"]
            ?? entry[ExperimentKeys.Label.Key]
            ?? throw entry.Place.Error("these fronts have no 'name'. Add one, such as 'name: pymoo-nsga2'.");
        return PartNamed(VisibleText.Checked(name.AsText("name"), name.Place));
    }

    public static Part PartNamed(string name) => new(name, typeof(ImportedFronts), "Fronts from another tool");

    /// <summary>The path of a run's file, from the experiment's folder.</summary>
    public string PathOf(PlannedRun run) =>
        Fields()
            .Replace(Pattern, match => match.Value switch
                {
                    ProblemField => run.Problem.Label,
                    RunField => Numbers.Format(run.Number),
                    _ => Numbers.Format(run.Seed),
                });

    protected override void OnValidate(Problem problem)
    {
        string[] known = [ProblemField, RunField, SeedField];
        string? unknown = Fields().Matches(Pattern).Select(match => match.Value).Except(known).FirstOrDefault();
        if (unknown is null)
            return;
        throw new ArgumentException($"'{Key}' has {unknown}, but may have only {string.Join(", ", known)}.");
    }

    protected override Search CreateSearch(SearchContext context) =>
        throw new NotSupportedException("Imported fronts are copied, and not searched for.");

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Fields();
}
