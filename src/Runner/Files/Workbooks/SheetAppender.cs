using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace MoeaKit.Runner.Files;

/// <summary>Where rows are to go in a table.</summary>
/// <param name="After">The row or line that they follow, counted from 1; 0 in a table that is empty.</param>
/// <param name="HasModel">Whether that row holds values, so that new ones may look like it.</param>
/// <param name="Columns">A row that has something typed in any of these is taken.</param>
internal sealed record AppendPoint(int After, bool HasModel, IReadOnlyList<int> Columns);

/// <summary>
/// Writes rows into the free rows of a sheet. No cell moves, so every formula and chart still refers to what it did,
/// and the other rows' formulas keep their saved values.
/// </summary>
internal sealed class SheetAppender
{
    private readonly WorkbookPart book;
    private readonly WorksheetPart part;
    private readonly AppendPoint point;
    private readonly Dictionary<int, SheetRow> before;
    private readonly SheetGrid grid;

    private SheetAppender(WorkbookPart book, string? sheet, AppendPoint point)
    {
        this.book = book;
        this.point = point;
        (Xml.Sheet tab, part) = Workbook
            .WorksheetsOf(book)
            .First(each => sheet is null ? !Workbook.IsHidden(each.Tab) : each.Tab.Name?.Value == sheet);
        before = [];
        foreach (SheetRow row in SheetReader.Read(tab, part, new CellValues(book)).Rows)
            before[row.Number] = row;
        grid = new SheetGrid(Worksheet);
    }

    private Xml.Worksheet Worksheet => part.Worksheet ?? throw new InvalidDataException();

    /// <summary>The changed workbook, and the number that each row got. With no sheet named, it is the first.</summary>
    public static (byte[] Bytes, int[] Rows) Append(
        byte[] workbook,
        Place file,
        string? sheet,
        AppendPoint point,
        IReadOnlyList<NewCell[]> rows
    )
    {
        using var copy = new MemoryStream();
        copy.Write(workbook);
        int[] numbers = Workbook.Open(copy, file, isEditable: true, book =>
        {
            SheetAppender appender = new(book, sheet, point);
            int[] free = [.. appender.FreeRows().Take(rows.Count)];
            if (free.Length < rows.Count)
                throw file.Error("its sheet has no free rows below the table.");
            foreach ((int number, NewCell[] cells) in free.Zip(rows))
                appender.Write(number, cells);
            Workbook.Save(book, [book, appender.part, .. appender.part.TableDefinitionParts]);
            return free;
        });
        return (copy.ToArray(), numbers);
    }

    private IEnumerable<int> FreeRows()
    {
        CellRange[] merged =
        [
            .. Worksheet
                .Elements<Xml.MergeCells>()
                .SelectMany(list => list.Elements<Xml.MergeCell>())
                .Select(merge => CellRange.Parse(merge.Reference?.Value ?? ""))
                .Where(range => point.Columns.Any(range.HasColumn)),
        ];
        return Enumerable
            .Range(point.After + 1, Math.Max(0, CellAddress.MaxRow - point.After))
            .Where(row => IsFree(row) && !merged.Any(range => range.HasRow(row)));
    }

    private bool IsFree(int number) =>
        !before.TryGetValue(number, out SheetRow? row)
        || (!row.IsSummary && point.Columns.All(column => row[column] is null or { Formula: not null }));

    private void Write(int row, NewCell[] cells)
    {
        if (point.HasModel)
            CopyDown(row);
        foreach (NewCell cell in cells)
            Set(new CellAddress(row, cell.Column), cell);
        ForgetCalculatedValues(row);
        SheetRanges.TakeIn(part, row, point.Columns);
        if (Worksheet.SheetDimension?.Reference is { Value: { } used } dimension)
        {
            CellRange range = CellRange.Parse(used).DownTo(row);
            int right = Math.Max(range.Last.Column, cells.Max(cell => cell.Column));
            dimension.Value = (range with { Last = range.Last with { Column = right } }).ToString();
        }
    }

    /// <summary>
    /// As a spreadsheet does when one types below a list, gives a row the formats of the last one, and those of its
    /// formulas that work on their own row. Any other formula may be a measurement, such as =(12+13)/2.
    /// </summary>
    private void CopyDown(int row)
    {
        foreach ((Xml.Cell model, int column) in grid.CellsOf(point.After))
        {
            if (before.GetValueOrDefault(row)?[column] is not null)
                continue;
            CellAddress address = new(row, column);
            if (model.StyleIndex?.Value is > 0 and uint style && grid.CellAt(address).StyleIndex?.Value is null or 0)
                grid.CellAt(address).StyleIndex = style;

            Formula? formula = before.GetValueOrDefault(point.After)?[column]?.Formula;
            bool isPlain = model.CellFormula?.FormulaType?.InnerText is null or "normal" or "shared";
            if (isPlain && formula is not null && formula.InputsInRow(column).Length > 0)
                grid.CellAt(address).CellFormula = new Xml.CellFormula(formula.At(address));
        }
    }

    private void Set(CellAddress address, NewCell value)
    {
        Xml.Cell cell = grid.CellAt(address);
        if (cell.CellFormula is { } formula)
            Release(formula);
        cell.RemoveAllChildren();
        cell.DataType = null;
        if (value.IsNumber)
        {
            cell.CellValue = new Xml.CellValue(value.Text);
            return;
        }
        cell.DataType = Xml.CellValues.InlineString;
        cell.InlineString = new() { Text = new(value.Text) { Space = SpaceProcessingModeValues.Preserve } };
    }

    /// <summary>Excel calls a workbook damaged if anything still counts on a formula that is gone.</summary>
    private void Release(Xml.CellFormula formula)
    {
        if (book.CalculationChainPart is { } chain)
            book.DeletePart(chain);
        if (formula.SharedIndex?.Value is not { } group || formula.Text.Length == 0)
            return;
        foreach ((Xml.Cell cell, CellAddress address) in grid.Cells)
        {
            if (cell.CellFormula?.SharedIndex?.Value != group)
                continue;
            cell.CellFormula = new Xml.CellFormula(before[address.Row][address.Column]!.Formula!.At(address));
        }
    }

    /// <summary>What a row's formulas gave while it was empty must not pass for its results.</summary>
    private void ForgetCalculatedValues(int row)
    {
        foreach ((Xml.Cell cell, _) in grid.CellsOf(row).Where(each => each.Cell.CellFormula is not null))
        {
            cell.CellValue = null;
            cell.DataType = null;
        }
        Xml.Workbook workbook = book.Workbook!;
        workbook.CalculationProperties ??= new();
        workbook.CalculationProperties.FullCalculationOnLoad = true;
    }
}
