using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Lets tables, filters, drop-down lists and conditional formats take in a row added right below them.
/// </summary>
internal static class SheetRanges
{
    public static void TakeIn(WorksheetPart part, int row, IReadOnlyList<int> columns)
    {
        Xml.Worksheet worksheet = part.Worksheet!;
        foreach (Xml.Table table in part.TableDefinitionParts.Select(each => each.Table).OfType<Xml.Table>())
        {
            if (table.TotalsRowCount?.Value > 0)
                continue;
            Grow(table.Reference);
            Grow(table.AutoFilter?.Reference);
        }
        Grow(worksheet.GetFirstChild<Xml.AutoFilter>()?.Reference);

        IEnumerable<Xml.DataValidation> validations = worksheet
            .GetFirstChild<Xml.DataValidations>()
            ?.Elements<Xml.DataValidation>()
            ?? [];
        foreach (Xml.DataValidation validation in validations)
            validation.SequenceOfReferences = Grown(validation.SequenceOfReferences, row);
        foreach (Xml.ConditionalFormatting format in worksheet.Elements<Xml.ConditionalFormatting>())
            format.SequenceOfReferences = Grown(format.SequenceOfReferences, row);

        void Grow(StringValue? reference)
        {
            if (reference?.Value is not { } text || !IsJustAbove(text, row))
                return;
            var range = CellRange.Parse(text);
            if (columns.Any(range.HasColumn))
                reference.Value = range.DownTo(row).ToString();
        }
    }

    private static ListValue<StringValue> Grown(ListValue<StringValue>? ranges, int row)
    {
        IEnumerable<string> grown = (ranges?.InnerText ?? "")
            .Split(' ')
            .Select(text => IsJustAbove(text, row) ? CellRange.Parse(text).DownTo(row).ToString() : text);
        return new() { InnerText = string.Join(' ', grown) };
    }

    /// <summary>Whole columns and whole rows, such as B:B and 2:5, have no corner to move.</summary>
    private static bool IsJustAbove(string range, int row) =>
        range.Any(char.IsAsciiLetter) && range.Any(char.IsAsciiDigit) && CellRange.Parse(range).Last.Row == row - 1;
}
