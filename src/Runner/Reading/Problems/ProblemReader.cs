using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>A problem as an experiment file defines it.</summary>
/// <param name="Name">Its label, unless the file gives another.</param>
/// <param name="Problem">The problem itself.</param>
/// <param name="Definition">The keys that make it, <c>name</c> first, with the defaults filled in.</param>
/// <param name="Identity">
/// What must be equal for stored runs to count as runs of it. Under <c>files</c>, a hash of each file that it is made
/// from.
/// </param>
/// <param name="IsBenchmark">Whether it is one of MoeaKit's own, and not a user's.</param>
internal sealed record DefinedProblem(
    string Name,
    Problem Problem,
    JsonObject Definition,
    JsonObject Identity,
    bool IsBenchmark
);

/// <summary>Makes the problem that an entry of <c>problems</c> defines.</summary>
internal sealed class ProblemReader(PartBuilder builder)
{
    /// <summary>The map may hold the keys that any problem has too, which are the caller's to read.</summary>
    public DefinedProblem Read(MapNode map, string folder)
    {
        IEnumerable<string> otherKeys = ExperimentKeys.OfProblem.Select(setting => setting.Key);
        if (map[CommandKeys.Command.Key] is { } command)
        {
            return map[PluginLoader.Source.Key] is null
                ? CommandProblemReader.Read(map, folder, otherKeys)
                : throw command.Place.Error("this problem has both a 'source' and a 'command'. Keep one of the two.");
        }
        if (LabProblem.IsDeclaredBy(map))
            return LabProblem.Read(map, otherKeys);
        Part part = builder.Named<Problem>(map);
        IReadOnlyList<Setting> own = part.Guard(map.Place, () => part.Settings);
        IEnumerable<string> yielded = ExperimentKeys
            .YieldedToPlugins.Select(setting => setting.Key)
            .Where(key => own.Any(setting => Spelling.Same(setting.Key, key)));
        IEnumerable<string> notSettings = ExperimentOrigin.NamingKeys.Union(otherKeys).Except(yielded);
        Configured<Problem> made = builder.Build<Problem>(part, map, notSettings);
        return part.Plugin is null ? Benchmark(made) : FromPlugin(made);
    }

    private static DefinedProblem Benchmark(Configured<Problem> made)
    {
        // A benchmark works out its default number of variables, so that leaving it out and writing it must come to the
        // same.
        if (made.Settings.ContainsKey("variables"))
            (made.Settings["variables"], made.Changed["variables"]) = (
                made.Instance.Space.Length,
                made.Instance.Space.Length
            );
        return new(made.Part.Name, made.Instance, made.Settings.Named(made.Part), made.Identity(), IsBenchmark: true);
    }

    private static DefinedProblem FromPlugin(Configured<Problem> made)
    {
        // These are the user's code too, and a fault in them should show before any run starts.
        made.Check(problem => _ = (problem.TrueFront, problem.Reference, problem.IsThreadSafe), made.Part.Name);
        JsonObject identity = made.Identity();
        foreach ((string key, JsonNode? columns) in ProblemColumns.ToJson(made.Instance))
            identity[key] = columns!.DeepClone();
        ProblemColumns.RemoveUnits(identity);
        return new(made.Part.Name, made.Instance, made.Settings.Named(made.Part), identity, IsBenchmark: false);
    }
}
