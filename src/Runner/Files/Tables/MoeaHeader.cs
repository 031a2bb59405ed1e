using System.Globalization;

namespace MoeaKit.Runner.Files;

/// <summary>
/// What the comments that open a MOEA Framework result or .pf file declare. A row holds the variables, which may be
/// left out, then the objectives, and from version 5 the constraints.
/// </summary>
internal sealed class MoeaHeader
{
    private const int MaxComment = 1000;

    private readonly Dictionary<string, string> properties = [];
    private readonly Dictionary<string, MoeaDefinition> definitions = [];

    public bool IsPresent => Objectives > 0 && Count("Variables") is not null;

    public int Variables => Count("Variables") ?? 0;

    public int Objectives => Count("Objectives") ?? 0;

    public int Constraints => Count("Version") >= 5 ? Count("Constraints") ?? 0 : 0;

    public void Add(ReadOnlySpan<char> comment)
    {
        int sign = comment.IndexOf('=');
        if (sign < 0 || comment.Length > MaxComment)
            return;
        string key = comment[1..sign].Trim().ToString().Replace("NumberOf", "", StringComparison.Ordinal);
        string value = comment[(sign + 1)..].Trim().ToString();
        if (key is "Version" or "Variables" or "Objectives" or "Constraints")
            properties[key] = value;
        if (key.EndsWith(".Definition", StringComparison.Ordinal) && definitions.Count < Cells.MaxCount)
            definitions[key] = MoeaDefinition.Parse(value);
    }

    public bool IsMaximized(int objective) => Definition("Objective", objective)?.Kind == "Maximize";

    /// <summary>Whether a value meets a constraint; null if unknown. One with no definition must be 0.</summary>
    public Predicate<double>? Constraint(int index) =>
        (Definition("Constraint", index) ?? new("Equal", [0])).AsConstraint();

    /// <summary>The value of a BinaryIntegerVariable, written in Gray code from the lowest bit; else null.</summary>
    public string? IntegerIn(ReadOnlySpan<char> cell, int variable, Place place)
    {
        MoeaDefinition? definition = Definition("Variable", variable);
        if (definition is not { Kind: "BinaryIntegerVariable", Arguments: [var min, var max, ..] })
            return null;
        long range = (long)(max - min);
        long length = 64 - long.LeadingZeroCount(range);
        if (cell.Length != length || cell.ContainsAnyExcept('0', '1'))
        {
            throw place.Error(
                $"column {variable + 1} holds {InputException.Quote(cell)}, but the comments declare "
                    + $"an integer of {Numbers.Count(length, "bit")}. Correct the row or the comments."
            );
        }

        long offset = 0;
        for (int i = cell.Length - 1; i >= 0; i--)
            offset = 2 * offset + ((offset & 1) ^ (cell[i] - '0'));

        // The codes that are left over wrap round.
        return Numbers.Format((long)min + (offset > range ? offset - range : offset));
    }

    /// <summary>A variable's value as the slots of a design: a permutation and a bit string have several.</summary>
    public string[] SlotsIn(string cell, int variable, Place place)
    {
        if (IntegerIn(cell, variable, place) is { } integer)
            return [integer];

        // A real number is always written with a point, so that these digits are bits.
        bool mayBeBits = Definition("Variable", variable) is null or { Kind: "BinaryVariable" };
        if (mayBeBits && !cell.AsSpan().ContainsAnyExcept('0', '1'))
            return [.. cell.Select(char.ToString)];
        return cell.Trim('[', ']').Split(',');
    }

    /// <summary>The column of the first objective in rows of this width.</summary>
    public int FirstObjective(int width, Place file) =>
        width == (long)Variables + Objectives + Constraints ? Variables
        : width == (long)Objectives + Constraints || width == Objectives ? 0
        : throw file.Error(
            $"its comments declare {Numbers.Count(Variables, "variable")} and "
                + $"{Numbers.Count(Objectives, "objective")}, "
                + $"but its rows have {Numbers.Count(width, "value")}. Correct or remove those comments."
        );

    private MoeaDefinition? Definition(string part, int index) =>
        definitions.GetValueOrDefault(Invariant($"{part}.{index + 1}.Definition"));

    private int? Count(string key) =>
        properties.TryGetValue(key, out string? text)
        && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : null;
}
