namespace MoeaKit.Runner.Files;

/// <summary>
/// Finds the sheet that holds the table, in a workbook that may also have notes, charts and summaries.
/// </summary>
internal static class SheetChoice
{
    private const int RowsSearched = 200;

    public static Sheet Among(List<Sheet> sheets, Place file, TableOptions options)
    {
        if (options.Sheet is { } name)
        {
            return sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw file.Error(Spelling.Unknown("sheet", name, sheets.Select(sheet => sheet.Name)));
        }

        Sheet[] best = sheets
            .Where(sheet => !sheet.IsHidden)
            .GroupBy(sheet => Fit(sheet, options))
            .MaxBy(group => group.Key)
            ?.ToArray()
            ?? [];
        if (best is [var first, { Rows.Count: > 0 } second, ..])
        {
            string cure = options.HasFlags ? "--sheet picks another." : "Move another to the front to have it read.";
            options.Note?.Invoke($"{file}: reading the sheet '{first.Name}', and not '{second.Name}'. {cure}");
        }
        return best.FirstOrDefault() ?? new Sheet("", IsHidden: false, []);
    }

    /// <summary>
    /// The wanted names count most. Notes may hold numbers too, but seldom two rows with two of them.
    /// </summary>
    private static (int Names, int Numbers, bool HasRows) Fit(Sheet sheet, TableOptions options)
    {
        List<string[]> rows =
        [
            .. sheet.Rows.Take(RowsSearched).Select(row => row.Cells.Select(cell => cell.Text).ToArray()),
        ];
        int names = options.Names is { } wanted ? Headings.RowWithMost(wanted, rows).Count : 0;
        if (options.WantsNames is { } wants && rows.Exists(wants))
            names++;
        int numbers = rows.Select(row => Math.Min(2, row.Count(cell => NumberStyle.IsNumber(cell))))
            .OrderDescending()
            .Take(2)
            .Sum();
        return (names, numbers, rows.Count > 0);
    }
}
