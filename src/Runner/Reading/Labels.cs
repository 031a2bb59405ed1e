using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>Gives the entries of one list their labels, and refuses two that could not be told apart.</summary>
internal sealed class Labels(string kind)
{
    private readonly Dictionary<string, (string Label, Place Place)> taken = new(StringComparer.OrdinalIgnoreCase);

    public string Take(MapNode entry, string name)
    {
        Place place = entry[ExperimentKeys.Label.Key]?.Place ?? entry.Place;
        string label = VisibleText.Checked(entry.Get(ExperimentKeys.Label, name), place);
        if (taken.TryAdd(label, (label, place)))
            return label;

        (string first, Place firstPlace) = taken[label];
        string clash =
            first == label
                ? "is already"
                : $"differs only in case from '{first}', so they would share a folder on some systems. That is";
        throw place.Error(
            Invariant($"{InputException.Quote(label)} {clash} the label of the {kind} on line {firstPlace.Line}. ")
                + "Give one of them another 'label'."
        );
    }
}
