using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using Keys = MoeaKit.Runner.Reading.ExperimentKeys;

namespace MoeaKit.Runner.Reading;

/// <summary>The folder of a user's experiment file. Its paths are followed, and its plug-ins are loaded.</summary>
internal sealed class FileOrigin(Catalog catalog, string folder)
    : ExperimentOrigin(new PartBuilder(catalog, new PluginLoader(folder)))
{
    public override string FileAt(ScalarNode path) => path.ExistingFile(folder);

    public override DefinedProblem ProblemOf(MapNode entry) => new ProblemReader(Builder).Read(entry, folder);

    public override KnownResults KnownOf(MapNode entry, string label, Problem problem)
    {
        if (entry[Keys.Known.Key] is not { } node)
            return KnownResults.None;
        if (node is not ScalarNode path)
            throw node.Place.Error($"'known' is {node.Describe()}, but must name one file, like 'known: earlier.csv'.");
        // The file of a lab's trials is made with its first suggestions.
        string file = problem is LabProblem ? Path.Combine(folder, path.Text) : FileAt(path);
        return KnownFile.Read(file, problem) with { Source = path.Text };
    }

    public override Labelled<Indicator> IndicatorOf(MapNode entry, string label, string problemLabel, Problem problem)
    {
        Configured<Indicator> made = Build<Indicator>(entry);
        if (made.Part.Plugin is null)
            return new(label, made);
        return new(label, made) { Instance = made.Part.Guard(entry.Place, () => new GuardedIndicator(made.Instance)) };
    }
}
