using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.CommandKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>A problem that people evaluate themselves: it has a <c>known</c> file, and no program.</summary>
internal sealed class LabProblem(DeclaredColumns columns, Place place)
    : Problem(columns.Variables, columns.Objectives, columns.Constraints)
{
    public static IReadOnlyList<Setting> OwnKeys { get; } =
    [Keys.Name, Keys.Variables, Keys.Objectives, Keys.Constraints, Keys.Outputs];

    public Place Place => place;

    /// <summary>Whether an entry with no command is one. A benchmark's <c>variables</c> is only a count.</summary>
    public static bool IsDeclaredBy(MapNode map) =>
        map[PluginLoader.Source.Key] is null
        && map[ExperimentKeys.Known.Key] is not null
        && map[Keys.Variables.Key] is ListNode or MapNode;

    /// <summary>The map may hold the <paramref name="otherKeys"/> too, which are the caller's to read.</summary>
    public static DefinedProblem Read(MapNode map, IEnumerable<string> otherKeys)
    {
        map.AllowOnly([.. OwnKeys.Select(setting => setting.Key), .. otherKeys], "key");
        string name = ColumnReader.NameIn(map, "the problem");
        DeclaredColumns columns = ColumnReader.Read(map);
        LabProblem problem = map.Place.Blame(() => new LabProblem(columns, map.Place));
        JsonObject identity = ProblemColumns.ToJson(problem);
        return new(name, problem, identity.Named(name), identity, IsBenchmark: false);
    }

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        throw new NotSupportedException("Only people can evaluate this problem.");
}
