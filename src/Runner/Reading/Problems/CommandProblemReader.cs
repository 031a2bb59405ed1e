using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.CommandKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>Makes the problem of an entry that has a <c>command</c>. It starts nothing.</summary>
internal static class CommandProblemReader
{
    /// <summary>The map may hold the <paramref name="otherKeys"/> too, which are the caller's to read.</summary>
    public static DefinedProblem Read(MapNode map, string folder, IEnumerable<string> otherKeys)
    {
        map.AllowOnly([.. Keys.OfProblem.Select(setting => setting.Key), .. otherKeys], "key");
        string name = ColumnReader.NameIn(map, "the problem");
        folder = Path.GetFullPath(folder.Length == 0 ? "." : folder);
        if (map[Keys.Command.Key] is not { } command || command.AsList().Count == 0)
            throw map.Place.Error("'command' is empty. List the program and its arguments, like [python3, model.py].");
        string[] words = [.. command.AsList().Select(word => word.AsText(Keys.Command.Key))];
        if (words.Any(word => word.Contains('\0', StringComparison.Ordinal)))
            throw command.Place.Error("'command' has a null character, which no program can be given. Remove it.");

        DeclaredColumns columns = ColumnReader.Read(map);
        double? timeout = map.Get<double?>(Keys.Timeout);
        var simulator = new SimulatorCommand(
            name,
            ProgramFinder.Find(words[0], folder, command.Place),
            words[1..],
            folder,
            timeout
        );
        if (OperatingSystem.IsWindows())
            ProgramFinder.RefuseShellSigns(simulator.Program, simulator.Arguments, command.Place);
        ScalarNode? script = ProgramFinder.ScriptIn(words) is { } path ? new(command.Place, path) : null;
        CommandFolderReader? files = CommandFolderReader.Suits(map) ? new(map, simulator, columns) : null;
        (CommandProblem problem, JsonObject hashes) = files is null
            ? ReadLineProblem(map, simulator, columns, words[0], script)
            : files.Read(words[0], script);

        JsonObject identity = ProblemColumns.ToJson(problem);
        identity.Insert(0, Keys.Command.Key, ExperimentJson.Array(words.Select(word => (JsonNode)word)));
        JsonObject definition = identity.Named(name);
        definition.Insert(2, Keys.Timeout.Key, timeout);
        ProblemColumns.RemoveUnits(identity);
        identity.Insert(1, ExperimentKeys.Files, hashes);
        files?.AddTo(definition, identity);
        return new(name, problem, definition, identity, IsBenchmark: false);
    }

    private static (CommandProblem Problem, JsonObject Hashes) ReadLineProblem(
        MapNode map,
        SimulatorCommand command,
        DeclaredColumns columns,
        string program,
        ScalarNode? script
    )
    {
        RefuseChoicesWithOneWord(columns.Variables, map[Keys.Variables.Key]!.AsList());
        ResultPatterns.Refuse(map);
        LineProblem problem = map.Place.Blame(() => new LineProblem(command, columns) { Script = script });
        return (problem, ModelFiles.HashesOf(program, command, script?.Text, map[Keys.Command.Key]!.Place));
    }

    /// <summary>Refuses two values of a choice that would look alike on the program's line.</summary>
    private static void RefuseChoicesWithOneWord(IReadOnlyList<Variable> variables, IReadOnlyList<Node> entries)
    {
        foreach ((Variable variable, Node entry) in variables.Zip(entries))
        {
            if (variable.Kind != VariableKind.Choice)
                continue;
            var alike = variable.Values.GroupBy(DesignText.Word).FirstOrDefault(word => word.Count() > 1);
            if (alike is null)
                continue;
            string values = string.Join(" and ", alike.Select(value => InputException.Quote(value)));
            throw entry.Place.Error(
                $"the values {values} would all reach the program as {InputException.Quote(alike.Key)}, "
                    + "since a space is sent as an underscore. Rename one."
            );
        }
    }
}
