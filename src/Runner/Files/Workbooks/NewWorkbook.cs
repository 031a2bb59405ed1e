using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace MoeaKit.Runner.Files;

internal static class NewWorkbook
{
    /// <summary>The bytes of a workbook with one empty sheet.</summary>
    public static byte[] WithSheet(string name, bool allowsMacros)
    {
        using var bytes = new MemoryStream();
        var type = allowsMacros ? SpreadsheetDocumentType.MacroEnabledWorkbook : SpreadsheetDocumentType.Workbook;
        using (var document = SpreadsheetDocument.Create(bytes, type))
        {
            WorkbookPart book = document.AddWorkbookPart();
            WorksheetPart sheet = book.AddNewPart<WorksheetPart>();
            sheet.Worksheet = new Xml.Worksheet
            {
                SheetFormatProperties = new() { DefaultColumnWidth = 16, DefaultRowHeight = 15 },
            };
            sheet.Worksheet.AppendChild(new Xml.SheetData());
            book.Workbook = new Xml.Workbook { Sheets = new() };
            book.Workbook.Sheets.AppendChild(
                new Xml.Sheet
                {
                    Name = name,
                    SheetId = 1,
                    Id = book.GetIdOfPart(sheet),
                }
            );
        }
        return bytes.ToArray();
    }
}
