using MoeaKit.Core;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Reads designs: from the columns that a header names as the variables, so that a front.csv will do, or else from
/// whole rows.
/// </summary>
internal static class DesignFile
{
    public static IReadOnlyList<double[]> Read(string path, DesignSpace space) =>
        Rows(path, space, new TableOptions()).Select(row => row.Design).ToArray() is [_, ..] designs
            ? designs
            : throw new Place(path).Error(
                "there are no designs in it. Write the variables' names, then one design a line."
            );

    /// <summary>The designs as they arrive, each valid for the problem.</summary>
    public static IEnumerable<(double[] Design, Place Place)> Rows(string path, DesignSpace space, TableOptions options)
    {
        using var table = Table.Open(
            path,
            options with
            {
                Names = space.Names,
                WantsNames = names => !space.Names.Except(names, StringComparer.OrdinalIgnoreCase).Any(),
            }
        );
        int[]? columns = null;
        int? lineOfUnits = table.Header is null || options.IsDialogue ? null : table.Place.Line + 1;
        while (table.Next())
        {
            columns ??= ColumnsOf(table, space);
            if (table.Place.Line == lineOfUnits && UnitsRow.IsAt(table, columns, space))
                continue;
            string[] cells = table.Moea.IsPresent
                ? [.. columns.SelectMany(column => table.Moea.SlotsIn(table.Text(column), column, table.Place))]
                : [.. columns.Select((column, slot) => CellIn(table, column, space.Slots.ElementAtOrDefault(slot)))];
            yield return (DesignText.Parse(space, cells, table.Place), table.Place);
        }
    }

    /// <summary>A spreadsheet gives a choice such as 1.5 the same decimal comma as any number.</summary>
    private static string CellIn(Table table, int column, Variable? slot) =>
        slot is { Kind: VariableKind.Choice } && slot.Values.Contains(table.Text(column))
            ? table.Text(column)
            : table.Plain(column);

    private static int[] ColumnsOf(Table table, DesignSpace space)
    {
        if (table.Moea.IsPresent)
            return [.. Enumerable.Range(0, table.Moea.FirstObjective(table.Width, table.File))];
        if (table.Header is { } header && NamedColumns(header, space, table.File) is { } named)
            return named;

        List<int> filled =
        [
            .. Enumerable
                .Range(0, table.Width)
                .Where(column => table.Kinds[column] is not (ColumnKind.Index or ColumnKind.Blank)),
        ];
        List<int> numbers = filled.FindAll(column => table.Kinds[column] == ColumnKind.Numbers);
        if (filled.Count == space.Length || numbers.Count != space.Length)
            return [.. filled];
        table.Note($"left out {table.Describe([.. filled.Except(numbers)])}, taken for labels.");
        return [.. numbers];
    }

    /// <summary>
    /// Null where the header names no variable. A heading may have a unit after its name, as in 'bake (°C)'.
    /// </summary>
    private static int[]? NamedColumns(string[] header, DesignSpace space, Place file)
    {
        IEnumerable<int> columns = Enumerable.Range(0, header.Length);
        ILookup<string, int>[] spellings =
        [
            columns.ToLookup(column => header[column]),
            columns.ToLookup(column => header[column], StringComparer.OrdinalIgnoreCase),
            columns.ToLookup(column => UnitSuffix.RemoveFrom(header[column])),
            columns.ToLookup(column => UnitSuffix.RemoveFrom(header[column]), StringComparer.OrdinalIgnoreCase),
        ];
        int[]? Named(string name) => spellings.FirstOrDefault(spelling => spelling.Contains(name))?[name].ToArray();

        // Optuna's table of trials puts a prefix before each variable's name.
        int[] ColumnsNamed(string name) => Named(name) ?? Named($"params_{name}") ?? [];

        if (space.Names.All(name => ColumnsNamed(name) is []))
            return null;
        return
        [
            .. space.Names.Select(name =>
                ColumnsNamed(name) switch
                {
                    [var only] => only,
                    [] => throw file.Error($"the header has no column for the variable '{name}'. Add one."),
                    _ => throw file.Error($"the header has '{name}' more than once. Keep one of them."),
                }
            ),
        ];
    }
}
