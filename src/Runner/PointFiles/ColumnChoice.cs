using System.Text.RegularExpressions;
using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.PointFiles;

/// <summary>
/// Which columns of a file are objectives, and which objectives are maximised:
/// each "all", or positions, ranges such as 2-4 and names, split by commas.
/// </summary>
internal sealed partial record ColumnChoice(string? Columns = null, string? Maximize = null)
{
    /// <summary>
    /// The file that this one goes with. If it has no header and just those objectives, it is taken whole, whatever
    /// <see cref="Columns"/> says.
    /// </summary>
    public PointFile? Model { get; init; }

    /// <summary>The objectives of the file's problem. They give the goals, and find their names in a header.</summary>
    public IReadOnlyList<Objective>? Wanted { get; init; }

    /// <summary>Whether only the file can say which objectives are maximised.</summary>
    public bool LeavesGoalsOpen => Maximize is null && Model is null && Wanted is null;

    /// <summary>
    /// The columns that <see cref="Columns"/> asks for, counted from 0; null where it leaves the choice open.
    /// </summary>
    public int[]? Objectives(IReadOnlyList<string>? header, int width, string source)
    {
        if (Columns is null)
            return Wanted is null || header is null ? null : WantedIn(header, Wanted);
        if (width == Model?.Objectives && header is null)
            return null;
        return Resolve(Columns, "--columns", "column", header, width, source);
    }

    /// <summary>Whether either list has one of these names.</summary>
    public bool Mentions(string[] names) =>
        $"{Columns},{Maximize}"
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Any(word =>
                !IsAll(word) && !Numbers.TryParse(word, out _) && names.Contains(word, StringComparer.OrdinalIgnoreCase)
            );

    /// <summary>Which objectives are maximised; null where it leaves that to the file.</summary>
    public bool[]? Maximized(IReadOnlyList<string>? names, int objectives, string source)
    {
        if (Wanted?.Count == objectives)
            return [.. Wanted.Select(objective => objective.IsMaximized)];
        if (Maximize is null)
            return Model?.Objectives == objectives ? [.. Model.Maximized] : null;
        int[] maximized = Resolve(Maximize, "--maximize", "objective", names, objectives, source);
        return [.. Enumerable.Range(0, objectives).Select(j => maximized.Contains(j))];
    }

    /// <summary>Null unless each has a column. Optuna puts a prefix before the names, and sorts them.</summary>
    private static int[]? WantedIn(IReadOnlyList<string> header, IReadOnlyList<Objective> wanted)
    {
        int[] columns = [.. wanted.Select(objective => ColumnOf(objective.Name))];
        return columns.Contains(-1) || columns.Distinct().Count() < columns.Length ? null : columns;

        int ColumnOf(string name)
        {
            List<string> headings = [.. header];
            if (headings.IndexOf(name) is >= 0 and int exact)
                return exact;
            return headings.FindIndex(heading =>
                Spelling.Same(UnitSuffix.RemoveFrom(heading), name) || Spelling.Same(heading, $"values_{name}")
            );
        }
    }

    private static bool IsAll(string list) => list.Trim().Equals("all", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("^([0-9]+) *[-–] *([0-9]*)$")]
    private static partial Regex RangeForm();

    private static int[] Resolve(
        string list,
        string flag,
        string noun,
        IReadOnlyList<string>? names,
        int count,
        string source
    )
    {
        if (IsAll(list))
            return [.. Enumerable.Range(0, count)];
        var place = new Place(source);
        int[] positions = [.. list.Split(',', StringSplitOptions.TrimEntries).SelectMany(PositionsOf)];
        return positions.Distinct().Count() == positions.Length
            ? positions
            : throw place.Error($"{flag} names one {noun} twice. Name each once.");

        IEnumerable<int> PositionsOf(string word)
        {
            bool isName = names?.Contains(word, StringComparer.OrdinalIgnoreCase) == true;
            if (isName || RangeForm().Match(word) is not { Success: true, Groups: var ends })
                return [PositionOf(word)];
            int first = PositionOf(ends[1].Value);
            int last = ends[2].Length > 0 ? PositionOf(ends[2].Value) : count - 1;
            if (last < first)
                throw place.Error($"{flag} has the range {word}. Put the lower position first.");
            return Enumerable.Range(first, last - first + 1);
        }

        int PositionOf(string word)
        {
            if (Numbers.TryParse(word, out double number))
            {
                return double.IsInteger(number) && number >= 1 && number <= count
                    ? (int)number - 1
                    : throw place.Error(
                        $"{flag} asks for {noun} {word}, but there are {Numbers.Count(count, noun)}, counted from 1."
                    );
            }
            if (names is null)
                throw place.Error(
                    $"{flag} asks for {InputException.Quote(word)}, but the file has no header. "
                        + $"Give positions, such as {flag} 1,2."
                );
            int[] found = Matching(word, StringComparison.Ordinal) is [_, ..] exact
                ? exact
                : Matching(word, StringComparison.OrdinalIgnoreCase);
            return found switch
            {
                [var only] => only,
                [] => throw place.Error($"{flag}: {Spelling.Unknown(noun, word, names)}"),
                _ => throw place.Error(
                    $"{flag} asks for {InputException.Quote(word)}, and the header has it more than once. "
                        + "Give its position."
                ),
            };
        }

        int[] Matching(string word, StringComparison comparison) =>
            [.. Enumerable.Range(0, count).Where(i => names![i].Equals(word, comparison))];
    }
}
