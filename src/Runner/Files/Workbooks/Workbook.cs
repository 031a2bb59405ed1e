using System.Xml;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace MoeaKit.Runner.Files;

/// <summary>Opens .xlsx files.</summary>
internal static class Workbook
{
    private const long MaxCharactersInPart = 1L << 28;

    /// <summary>The worksheets, in the order of their tabs. A file of no bytes has none.</summary>
    public static List<Sheet> Read(string path)
    {
        using Stream file = TextInput.BytesOf(path);
        if (file.Length == 0)
            return [];
        return Open(file, new Place(path), isEditable: false, book =>
        {
            CellValues values = new(book);
            return WorksheetsOf(book).Select(each => SheetReader.Read(each.Tab, each.Part, values)).ToList();
        });
    }

    /// <summary>Uses a workbook and closes it, and reports any damage that shows meanwhile as bad input.</summary>
    public static T Open<T>(Stream file, Place place, bool isEditable, Func<WorkbookPart, T> use)
    {
        try
        {
            OpenSettings settings = new() { MaxCharactersInPart = MaxCharactersInPart, AutoSave = false };
            using var document = SpreadsheetDocument.Open(file, isEditable, settings);
            return use(document.WorkbookPart ?? throw new InvalidDataException());
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw place.Error(
                "this is not an .xlsx workbook that can be read. It may be damaged, have a password or "
                    + "be of another format. Open it in a spreadsheet, and save it as .xlsx or CSV."
            );
        }
    }

    /// <summary>Stores the changed parts alone, so that all others keep their very bytes.</summary>
    public static void Save(WorkbookPart book, IEnumerable<OpenXmlPart> changed)
    {
        // The library reads the Strict format as the usual one, and the two must not be mixed.
        if (book.OpenXmlPackage.StrictRelationshipFound)
        {
            book.OpenXmlPackage.Save();
            return;
        }
        foreach (OpenXmlPart part in changed)
        {
            // The library gives each element a prefix, which spreadsheets do not, and which simple readers trip over.
            var root = XElement.Parse(part.RootElement!.OuterXml, LoadOptions.PreserveWhitespace);
            root.DescendantsAndSelf()
                .Attributes()
                .Where(attribute => attribute.IsNamespaceDeclaration && attribute.Value == root.Name.NamespaceName)
                .Remove();
            using StreamWriter writer = new(part.GetStream(FileMode.Create));
            root.Save(writer, SaveOptions.DisableFormatting);
        }
    }

    public static IEnumerable<(Xml.Sheet Tab, WorksheetPart Part)> WorksheetsOf(WorkbookPart book)
    {
        foreach (Xml.Sheet tab in book.Workbook?.Sheets?.Elements<Xml.Sheet>() ?? [])
        {
            if (book.GetPartById(tab.Id?.Value ?? "") is WorksheetPart part)
                yield return (tab, part);
        }
    }

    public static bool IsHidden(Xml.Sheet tab) => tab.State is { InnerText: not "visible" };

    private static bool IsDamage(Exception error) =>
        error
            is OpenXmlPackageException
                or InvalidDataException
                or XmlException
                or FormatException
                or OverflowException
                or ArgumentException
                or InvalidOperationException;
}
