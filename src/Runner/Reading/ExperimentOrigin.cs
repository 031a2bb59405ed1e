using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>
/// Where the things that an experiment names come from. A user's file has its code and data beside it. A manifest has
/// only what its results folder kept of them.
/// </summary>
internal abstract class ExperimentOrigin(PartBuilder builder)
{
    /// <summary>The keys of an algorithm or an indicator that are not its settings.</summary>
    public static IReadOnlyList<string> NamingKeys { get; } =
    ["name", ExperimentKeys.Label.Key, .. PluginLoader.Keys.Select(setting => setting.Key)];

    public PartBuilder Builder => builder;

    /// <summary>The path of a file that the experiment names.</summary>
    public abstract string FileAt(ScalarNode path);

    /// <summary>The name of an entry's algorithm or indicator, which is its label unless it has another.</summary>
    public virtual string NameOf<T>(MapNode entry) => PartOf<T>(entry).Name;

    public abstract DefinedProblem ProblemOf(MapNode entry);

    public abstract KnownResults KnownOf(MapNode entry, string label, Problem problem);

    /// <summary>An algorithm with the settings that it has on the problem of this label.</summary>
    public virtual Labelled<Algorithm> AlgorithmOf(MapNode entry, string label, string problemLabel) =>
        new(label, Build<Algorithm>(entry));

    /// <summary>An indicator for the problem of this label.</summary>
    public abstract Labelled<Indicator> IndicatorOf(MapNode entry, string label, string problemLabel, Problem problem);

    public Configured<T> Build<T>(MapNode entry) => Builder.Build<T>(PartOf<T>(entry), entry, NamingKeys);

    private Part PartOf<T>(MapNode entry) =>
        typeof(T) == typeof(Algorithm) && ImportedFronts.IsDeclaredBy(entry)
            ? ImportedFronts.PartFor(entry)
            : Builder.Named<T>(entry);
}
