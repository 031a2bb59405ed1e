using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Parts;

/// <summary>
/// The names that may stand in double braces for one problem, and which of its variables have been used.
/// </summary>
internal sealed class Placeholders
{
    private const string Evaluation = "evaluation";

    private readonly IReadOnlyList<Variable> variables;
    private readonly DesignSpace space;
    private readonly Dictionary<string, int[]> slotsByName = [];
    private readonly HashSet<int> usedSlots = [];

    /// <summary>A column's name stands for its value, and the name of a variable with several for them all.</summary>
    public Placeholders(IReadOnlyList<Variable> variables)
    {
        this.variables = variables;
        space = new DesignSpace(variables);
        int start = 0;
        foreach (Variable variable in variables)
        {
            slotsByName[variable.Name] = [.. Enumerable.Range(start, variable.Length)];
            start += variable.Length;
        }
        foreach ((int slot, string name) in space.Names.Index())
            slotsByName[name] = [slot];
    }

    /// <summary>Whether any variable has been used.</summary>
    public bool AreUsed => usedSlots.Count > 0;

    /// <summary>
    /// The variables that no placeholder has named, each with the first of its columns that is left out.
    /// </summary>
    public IEnumerable<(Variable Variable, string Column)> Unused()
    {
        int start = 0;
        foreach (Variable variable in variables)
        {
            int[] unused = [.. Enumerable.Range(start, variable.Length).Except(usedSlots)];
            // The last item of a permutation, or part of a whole, follows from the others.
            int spare = variable.Kind is VariableKind.Permutation or VariableKind.Shares ? variable.Count ?? 1 : 0;
            if (unused.Length == variable.Length)
                yield return (variable, variable.Name);
            else if (unused.Length > spare)
                yield return (variable, space.Names[unused[0]]);
            start += variable.Length;
        }
    }

    /// <summary>
    /// What the text between a pair of double braces stands for. Null if it is no placeholder, as {{1, 2}} is not.
    /// </summary>
    public Func<Candidate, string>? Resolve(string text, Place place)
    {
        int colon = slotsByName.ContainsKey(text.Trim()) ? -1 : text.LastIndexOf(':');
        string name = (colon < 0 ? text : text[..colon]).Trim();
        bool isVariable = slotsByName.TryGetValue(name, out int[]? slots);
        if (!isVariable && (name.Length == 0 || !char.IsLetter(name[0])))
            return null;
        if (!isVariable && name != Evaluation)
            throw place.Error(Spelling.Unknown("variable", name, [.. slotsByName.Keys, Evaluation], ChoicesHint()));

        string formatText = colon < 0 ? "" : text[(colon + 1)..].TrimEnd();
        ValueFormat format = ValueFormat.Parse(formatText)
            ?? throw place.Error(
                $"{InputException.Quote(formatText)} is not a format. "
                    + "Write it as in C or Python, like .3e, 10.4f or 5d."
            );
        if (slots is null)
            return candidate => format.OfNumber(candidate.Id, Numbers.Format(candidate.Id));
        if (format.NeedsNumber && space.Slots[slots[0]].Kind == VariableKind.Choice)
            throw place.Error($"'{name}' is a choice, and '{formatText}' is a format for numbers. Leave it out.");

        usedSlots.UnionWith(slots);
        return candidate => string.Join(' ', slots.Select(slot => TextOf(slot, candidate.Variables[slot], format)));
    }

    private string TextOf(int slot, double value, ValueFormat format)
    {
        string plain = space.Slots[slot].Format(value);
        return space.Slots[slot].Kind == VariableKind.Choice ? format.OfName(plain) : format.OfNumber(value, plain);
    }

    private string ChoicesHint()
    {
        string names = string.Join(", ", variables.Select(variable => variable.Name));
        return $"A placeholder holds one of: {names}, {Evaluation}. "
            + $"For the braces themselves write {TemplateText.EscapedBraces}.";
    }
}
