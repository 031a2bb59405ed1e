namespace MoeaKit.Runner.Files;

/// <summary>A sheet's rows as lines of CSV with decimal points, numbered as on screen and all of one width.</summary>
internal sealed class SheetLines(Sheet sheet, string source, TableOptions options) : Lines(source)
{
    private readonly int width = sheet
        .Rows.Select(row => row.Cells.Max(cell => cell.Column) + 1)
        .DefaultIfEmpty()
        .Max();
    private readonly NumberStyle typedStyle = StyleOfText(sheet, options);
    private readonly ILookup<int, SheetRow> rows = sheet.Rows.ToLookup(row => row.Number);
    private int next;

    public Sheet Sheet => sheet;

    public static SheetLines Open(string path, TableOptions options)
    {
        Place file = new(path);
        Sheet sheet = SheetChoice.Among(Workbook.Read(path), file, options);
        if (sheet.Rows.FirstOrDefault(row => row.IsUncalculated) is { } uncalculated)
        {
            options.Note?.Invoke(
                $"{file with { Line = uncalculated.Number }}: a formula has no saved value, so it "
                    + "reads as empty. Open the workbook in a spreadsheet and save it."
            );
        }
        foreach (SheetRow summary in sheet.Rows.Where(row => row.IsSummary))
            options.Note?.Invoke($"{file with { Line = summary.Number }}: passed over a row of totals or averages.");
        return new(sheet with { Rows = [.. sheet.Rows.Where(row => !row.IsSummary)] }, path, options);
    }

    public SheetRow? RowAt(int number) => rows[number].FirstOrDefault();

    /// <summary>Any run of empty rows is one empty line. A formula that has no inputs yet is an empty cell.</summary>
    public override bool Next(out ReadOnlySpan<char> line)
    {
        line = [];
        if (next == sheet.Rows.Count)
            return false;
        SheetRow row = sheet.Rows[next];
        bool followsEmptyRows = Number < row.Number - 1;
        Number = followsEmptyRows ? row.Number - 1 : row.Number;
        if (followsEmptyRows)
            return true;

        next++;
        string[] cells = new string[width];
        foreach (SheetCell cell in row.Cells.Where(cell => !row.AwaitsInput(cell.Column, given: [])))
            cells[cell.Column] = cell.IsNumber ? cell.Text : Quoted(Typed(cell));
        line = string.Join(',', cells);
        return true;
    }

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>
    /// A spreadsheet keeps 12,5 as text where its own mark is a point. Its true numbers have no mark.
    /// </summary>
    private static NumberStyle StyleOfText(Sheet sheet, TableOptions options)
    {
        NumberStyle style = new(options);
        foreach (SheetCell cell in sheet.Rows.SelectMany(row => row.Cells).Where(cell => !cell.IsNumber))
            style.Learn(cell.Text);
        return style;
    }

    private string Typed(SheetCell cell)
    {
        try
        {
            return typedStyle.Plain(cell.Text, Place, cell.Column) ?? cell.Text;
        }
        catch (InputException)
        {
            // What 1,234 means is open. It is refused later, and only if its column is read as numbers.
            return cell.Text;
        }
    }
}
