using System.Text.Json.Nodes;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.CommandKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>Reads a problem's <c>folder</c>, and checks its templates and files.</summary>
internal sealed class CommandFolderReader
{
    private readonly MapNode problem;
    private readonly MapNode keys;
    private readonly SimulatorCommand command;
    private readonly DeclaredColumns columns;
    private readonly Place commandPlace;
    private readonly DeckFiles files;
    private readonly Placeholders placeholders;
    private readonly SortedDictionary<string, TemplateFile> templates = new(StringComparer.Ordinal);
    private readonly string[] resultNames;

    public CommandFolderReader(MapNode problem, SimulatorCommand command, DeclaredColumns columns)
    {
        this.problem = problem;
        this.command = command;
        this.columns = columns;
        keys = KeysIn(problem);
        keys.AllowOnly(Keys.OfFolder.Select(setting => setting.Key), "key");
        commandPlace = problem[Keys.Command.Key]!.Place;
        files = new DeckFiles(command.Folder);
        placeholders = new Placeholders(columns.Variables);
        resultNames = [.. PathsUnder(Keys.Results).Select(ResultName).DefaultIfEmpty(SolverProcess.OutputName)];
    }

    /// <summary>Whether a problem has the key, even with nothing under it.</summary>
    public static bool Suits(MapNode problem) =>
        problem.Entries.Any(entry => Spelling.Same(entry.Key, Keys.Folder.Key));

    /// <summary>The problem, and a hash of each file that it is made from.</summary>
    /// <param name="program">The command's first word.</param>
    /// <param name="script">The word that names the script of an interpreter, if any.</param>
    public (CommandProblem Problem, JsonObject Hashes) Read(string program, ScalarNode? script)
    {
        foreach (ScalarNode path in PathsUnder(Keys.Copy))
            Reading(path, () => files.Add(path.Text, path.Place));
        foreach (ScalarNode path in PathsUnder(Keys.Templates))
            Reading(path, () => AddTemplate(path));
        // What a solver wrote beside its input when it was run by hand must not pass for a new answer.
        foreach (string name in resultNames)
            files.Remove(name);

        if (script is not null && IsSupplied(script.Text))
            script = null;
        string[] arguments = [.. command.Arguments.Select(word => Relocated(word, isScript: word == script?.Text))];
        var deck = new InputDeck
        {
            Program = files.NameOf(command.Program) ?? command.Program,
            Arguments = [.. arguments.Select(word => new TemplateText(word, commandPlace, placeholders))],
            Templates = templates,
            Copies = files.Sources.Where(file => !templates.ContainsKey(file.Key)).ToDictionary(),
        };
        RefuseUnusedVariables();
        if (OperatingSystem.IsWindows())
            ProgramFinder.RefuseShellSigns(command.Program, ChoiceValues(), commandPlace);

        FolderProblem made = problem.Place.Blame(() =>
            new FolderProblem(command, columns)
            {
                Script = script,
                Deck = deck,
                Results = new ResultFiles(resultNames, ResultPatterns.Read(problem, columns)),
                Keep = keys.Get<Keep>(Keys.Keep),
            }
        );
        return (made, Hashes(program, script));
    }

    /// <summary>
    /// Adds its keys to the problem's definition, and to its identity those that an answer depends on.
    /// </summary>
    public void AddTo(JsonObject definition, JsonObject identity)
    {
        var folder = new JsonObject();
        foreach (Setting list in Keys.OfFolder.Except([Keys.Keep]))
            folder[list.Key] = ExperimentJson.Array(PathsUnder(list).Select(path => (JsonNode)path.Text));
        identity[Keys.Folder.Key] = folder.DeepClone();
        folder[Keys.Keep.Key] = SettingValue.NameOf(keys.Get<Keep>(Keys.Keep));
        definition[Keys.Folder.Key] = folder;
        ResultPatterns.AddTo(problem, definition, identity);
    }

    private static MapNode KeysIn(MapNode problem) =>
        problem[Keys.Folder.Key] switch
        {
            null => new MapNode(problem.Place, []),
            MapNode map => map,
            Node other => throw other.Place.Error(
                $"'folder' is {other.Describe()}, but must be keys, like {{templates: [deck.inp], results: out.txt}}."
            ),
        };

    private static T Reading<T>(ScalarNode path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw path.Place.Error(
                $"'{path.Text}' cannot be read: {error.Message} Mend it, or take it out of 'folder'."
            );
        }
    }

    private IEnumerable<ScalarNode> PathsUnder(Setting list) =>
        from item in keys[list.Key]?.AsList() ?? []
        select new ScalarNode(item.Place, VisibleText.Checked(item.AsText(list.Key), item.Place));

    private string ResultName(ScalarNode path) =>
        DeckFiles.Within(command.Folder, path.Text) switch
        {
            { } name and not "." when !Path.IsPathRooted(path.Text) => name,
            _ => throw path.Place.Error(
                $"'{path.Text}' is not a file within the evaluation's own folder, "
                    + "so it might hold another design's results. Give its path from there, like out.txt."
            ),
        };

    private TemplateFile AddTemplate(ScalarNode path)
    {
        string name = files.Add(path.Text, path.Place);
        if (files.Sources[name] is DirectoryInfo)
        {
            throw path.Place.Error(
                $"'{path.Text}' is a folder. Put it under 'copy', "
                    + "and list here those of its files that have placeholders."
            );
        }
        if (resultNames.Contains(name))
        {
            throw path.Place.Error(
                $"'{path.Text}' is also where the results are read, "
                    + "so it would pass for an answer. Have the solver write another file."
            );
        }

        var template = new TemplateFile(Path.GetRelativePath(".", files.Sources[name].FullName), placeholders);
        if (ChoiceValues().FirstOrDefault(value => !template.CanHold(value)) is { } foreign)
            throw path.Place.Error($"the encoding of '{path.Text}' cannot hold '{foreign}'. Save it as UTF-8.");
        return templates[name] = template;
    }

    private IEnumerable<string> ChoiceValues() =>
        columns
            .Variables.Where(variable => variable.Kind == VariableKind.Choice)
            .SelectMany(variable => variable.Values);

    /// <summary>
    /// Whether an argument is for the evaluation's own folder to answer, whatever is beside the experiment.
    /// </summary>
    private bool IsSupplied(string word)
    {
        if (word.Contains("{{", StringComparison.Ordinal) || files.NameOf(word) is not null)
            return true;
        if (Path.IsPathRooted(word) || DeckFiles.Within(command.Folder, word) is not { } name)
            return false;
        return files.Sources.ContainsKey(name) || resultNames.Contains(name);
    }

    /// <summary>An argument that names a file of the user's must still find it from the evaluation's folder.</summary>
    private string Relocated(string word, bool isScript)
    {
        string path = Path.GetFullPath(word, command.Folder);
        bool isBeside = !Path.IsPathRooted(word) && DeckFiles.Within(command.Folder, word) is not null;
        if (IsSupplied(word) || !File.Exists(path))
            return isBeside ? word : files.NameOf(word) ?? word;
        // A script stays beside the modules that it imports.
        if (isScript || !isBeside)
            return path;
        files.Add(word, commandPlace);
        return word;
    }

    /// <summary>
    /// A solver that is given no placeholder, or is given design.json by name, reads its variables there.
    /// </summary>
    private void RefuseUnusedVariables()
    {
        bool hasPlaceholders = templates.Count > 0 || placeholders.AreUsed;
        bool getsDesign = command.Arguments.Any(word => word.Contains(InputDeck.DesignName, StringComparison.Ordinal));
        if (!hasPlaceholders || getsDesign)
            return;
        if (placeholders.Unused().FirstOrDefault() is not ({ } variable, { } column))
            return;

        Node declaration = problem[Keys.Variables.Key]!.AsList()[columns.Variables.ToList().IndexOf(variable)];
        throw declaration.Place.Error(
            $"no template or argument uses the variable '{column}'. Write {{{{{column}}}}} "
                + $"where its value goes. If the solver reads it from {InputDeck.DesignName}, write that in a comment."
        );
    }

    private JsonObject Hashes(string program, ScalarNode? script)
    {
        SimulatorCommand inPlace = command with { Arguments = [.. command.Arguments.Where(word => !IsSupplied(word))] };
        JsonObject hashes = ModelFiles.HashesOf(program, inPlace, script?.Text, commandPlace);
        foreach ((string name, FileSystemInfo source) in files.Sources.Where(file => file.Value is FileInfo))
            hashes[name] = Reading(new ScalarNode(keys.Place, name), () => ModelFiles.HashOf(source.FullName));
        return hashes;
    }
}
