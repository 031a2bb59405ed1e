using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace MoeaKit.Runner.Files;

/// <summary>
/// Gives cells their values, through the strings and the number formats that a workbook's sheets share.
/// </summary>
internal sealed partial class CellValues
{
    private const double LastDay = 2_950_000;
    private const double DaysFrom1900To1904 = 1462;

    private readonly List<string> strings;
    private readonly List<bool> dateStyles;
    private readonly double firstDay;

    public CellValues(WorkbookPart book)
    {
        strings = [.. book.SharedStringTablePart?.SharedStringTable?.Elements<SharedStringItem>().Select(TextOf) ?? []];
        Stylesheet? styles = book.WorkbookStylesPart?.Stylesheet;
        ILookup<uint?, string> codes = (styles?.NumberingFormats?.Elements<NumberingFormat>() ?? []).ToLookup(
            format => format.NumberFormatId?.Value,
            format => format.FormatCode?.Value ?? ""
        );
        IEnumerable<CellFormat> formats = styles?.CellFormats?.Elements<CellFormat>() ?? [];
        dateStyles = [.. formats.Select(format => format.NumberFormatId?.Value).Select(id => IsDate(id, codes[id]))];
        firstDay = book.Workbook?.WorkbookProperties?.Date1904?.Value == true ? DaysFrom1900To1904 : 0;
    }

    /// <summary>A number has all its digits, however it is shown. A date or a time is text.</summary>
    public (string Text, bool IsNumber) Of(Cell cell)
    {
        string stored = cell.CellValue?.Text ?? "";
        if (cell.InlineString is { } inline)
            return (TextOf(inline), false);
        if (stored.Length == 0)
            return ("", false);
        return cell.DataType?.InnerText switch
        {
            "s" => (strings[int.Parse(stored, CultureInfo.InvariantCulture)], false),
            "b" => (stored is "1" or "true" ? "TRUE" : "FALSE", false),
            null or "n" when Numbers.TryParse(stored, out double number) => OfNumber(number, cell),
            _ => (stored, false),
        };
    }

    /// <summary>Leaves out the phonetic guides that Japanese text carries.</summary>
    private static string TextOf(RstType text)
    {
        string whole = text.Text?.Text + string.Concat(text.Elements<Run>().Select(run => run.Text?.Text));
        return XmlConvert.DecodeName(whole);
    }

    /// <summary>The built-in formats are those of ECMA-376 Part 1, 18.8.30.</summary>
    private static bool IsDate(uint? format, IEnumerable<string> codes) =>
        codes.FirstOrDefault() is { } code
            ? Literals().Replace(code, "").ToUpperInvariant().Any(sign => sign is 'D' or 'M' or 'Y' or 'H' or 'S')
            : format is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    // Quoted text, an escaped or padding character, and a colour, condition or locale in brackets.
    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].|\[[^\]]*\]
            """
    )]
    private static partial Regex Literals();

    private (string Text, bool IsNumber) OfNumber(double number, Cell cell)
    {
        bool isDate = dateStyles.ElementAtOrDefault((int)(cell.StyleIndex?.Value ?? 0)) && number is >= 0 and < LastDay;
        if (!isDate)
            return (Numbers.Format(number), true);
        string format = number switch
        {
            < 1 => "HH:mm:ss",
            _ when double.IsInteger(number) => "yyyy-MM-dd",
            _ => "yyyy-MM-dd HH:mm:ss",
        };
        return (DateTime.FromOADate(firstDay + number).ToString(format, CultureInfo.InvariantCulture), false);
    }
}
