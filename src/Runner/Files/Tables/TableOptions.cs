namespace MoeaKit.Runner.Files;

/// <summary>What is known of a table before it is read. Whatever is null is found from the file.</summary>
internal sealed record TableOptions
{
    /// <summary>A space stands for any run of white space.</summary>
    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    public bool? HasHeader { get; init; }

    /// <summary>Which sheet of a workbook holds the table.</summary>
    public string? Sheet { get; init; }

    /// <summary>Names by any of which the header can be known.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>
    /// Whether the words of the comment above a table with no header, one for each column, are to name the columns.
    /// </summary>
    public Predicate<string[]>? WantsNames { get; init; }

    /// <summary>Whether a row may end early, as one does that is yet to be filled in. The rest is empty.</summary>
    public bool AllowsShortRows { get; init; }

    /// <summary>
    /// Whether people fill the table in. Then its header is the row with the most of the <see cref="Names"/>, titles
    /// above it get no note, and a row may be labelled like #3.
    /// </summary>
    public bool IsKeptByHand { get; init; }

    /// <summary>
    /// Whether each row is answered before the next arrives. Then nothing is read ahead, and there may be any number of
    /// rows.
    /// </summary>
    public bool IsDialogue { get; init; }

    /// <summary>Whether the user can give these options as flags, so that a message may point to them.</summary>
    public bool HasFlags { get; init; }

    /// <summary>Hears of whatever was left out or assumed.</summary>
    public Action<string>? Note { get; init; }
}
