using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace MoeaKit.Runner.Files;

/// <summary>Reads a worksheet a row at a time, so that rows which are only formatted take no memory.</summary>
internal sealed class SheetReader
{
    private readonly CellValues values;
    private readonly Dictionary<string, int> tableColumns = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<uint, Formula> sharedFormulas = [];

    private SheetReader(WorksheetPart part, CellValues values)
    {
        this.values = values;
        foreach (Xml.Table table in part.TableDefinitionParts.Select(each => each.Table).OfType<Xml.Table>())
        {
            int column = CellRange.Parse(table.Reference?.Value ?? "").First.Column;
            foreach (Xml.TableColumn named in table.Descendants<Xml.TableColumn>())
                tableColumns.TryAdd(named.Name?.Value ?? "", column++);
        }
    }

    public static Sheet Read(Xml.Sheet tab, WorksheetPart part, CellValues values) =>
        new(tab.Name?.Value ?? "", Workbook.IsHidden(tab), [.. new SheetReader(part, values).RowsOf(part)]);

    /// <summary>A row with no number follows the one before.</summary>
    public static int NumberOf(Xml.Row row, int previous) => checked((int?)row.RowIndex?.Value) ?? previous + 1;

    /// <summary>A cell with no address follows the one before.</summary>
    public static IEnumerable<(Xml.Cell Cell, int Column)> CellsOf(Xml.Row row)
    {
        int column = -1;
        foreach (Xml.Cell cell in row.Elements<Xml.Cell>())
        {
            column = cell.CellReference?.Value is { } address ? CellAddress.Parse(address).Column : column + 1;
            yield return (cell, column);
        }
    }

    private IEnumerable<SheetRow> RowsOf(WorksheetPart part)
    {
        using var reader = OpenXmlReader.Create(part);
        int number = 0;
        while (reader.Read())
        {
            if (reader.ElementType != typeof(Xml.Row) || reader.LoadCurrentElement() is not Xml.Row row)
                continue;
            number = NumberOf(row, number);
            List<SheetCell> cells = [];
            foreach ((Xml.Cell cell, int column) in CellsOf(row))
            {
                (string text, bool isNumber) = values.Of(cell);
                Formula? formula = FormulaOf(cell, new CellAddress(number, column));
                if (formula is null && string.IsNullOrWhiteSpace(text))
                    continue;
                bool isUncalculated = text.Length == 0 && cell.DataType?.InnerText != "str";
                cells.Add(new SheetCell(column, text.Trim(), isNumber, formula) { IsUncalculated = isUncalculated });
            }
            if (cells.Count > 0)
                yield return new SheetRow(number, cells);
        }
    }

    /// <summary>Of the cells that share a formula, only the first holds its text.</summary>
    private Formula? FormulaOf(Xml.Cell cell, CellAddress address)
    {
        if (cell.CellFormula is not { } stored)
            return null;
        uint? group = stored.SharedIndex?.Value;
        if (stored.Text.Length == 0 && group is not null)
            return sharedFormulas.GetValueOrDefault(group.Value);
        var formula = Formula.Parse(stored.Text, address, tableColumns);
        if (group is not null)
            sharedFormulas[group.Value] = formula;
        return formula;
    }
}
