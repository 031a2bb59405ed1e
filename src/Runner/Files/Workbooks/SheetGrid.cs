using DocumentFormat.OpenXml;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace MoeaKit.Runner.Files;

/// <summary>Finds a worksheet's rows and cells by their addresses, and adds in order those that are missing.</summary>
internal sealed class SheetGrid
{
    private readonly Xml.SheetData data;
    private readonly SortedList<int, Xml.Row> rows = [];

    public SheetGrid(Xml.Worksheet worksheet)
    {
        data = worksheet.GetFirstChild<Xml.SheetData>() ?? throw new InvalidDataException();
        int number = 0;
        foreach (Xml.Row row in data.Elements<Xml.Row>())
        {
            number = SheetReader.NumberOf(row, number);
            rows[number] = row;
        }
    }

    public IEnumerable<(Xml.Cell Cell, CellAddress Address)> Cells =>
        from row in rows
        from each in SheetReader.CellsOf(row.Value)
        select (each.Cell, new CellAddress(row.Key, each.Column));

    public List<(Xml.Cell Cell, int Column)> CellsOf(int row) =>
        rows.TryGetValue(row, out Xml.Row? found) ? [.. SheetReader.CellsOf(found)] : [];

    public Xml.Cell CellAt(CellAddress address)
    {
        List<(Xml.Cell Cell, int Column)> cells = CellsOf(address.Row);
        if (cells.Find(each => each.Column == address.Column).Cell is { } found)
            return found;

        Xml.Row row = RowAt(address.Row);
        // The span of columns is only a hint, and may no longer hold.
        row.Spans = null;
        Xml.Cell cell = new() { CellReference = address.ToString() };
        return Insert(cell, row, after: cells.FindLast(each => each.Column < address.Column).Cell);
    }

    private static T Insert<T>(T child, OpenXmlElement parent, T? after)
        where T : OpenXmlElement => after is null ? parent.PrependChild(child) : parent.InsertAfter(child, after);

    private Xml.Row RowAt(int number)
    {
        if (rows.TryGetValue(number, out Xml.Row? found))
            return found;
        Xml.Row row = new() { RowIndex = (uint)number };
        rows.Add(number, row);
        return Insert(row, data, after: rows.Values.ElementAtOrDefault(rows.IndexOfKey(number) - 1));
    }
}
