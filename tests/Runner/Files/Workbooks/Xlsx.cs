using System.IO.Compression;
using System.Security;
using System.Text;
using System.Xml.Linq;

namespace MoeaKit.Runner.Tests;

/// <summary>Writes and reads workbooks as plain XML in a zip, without the library that the command uses.</summary>
internal static class Xlsx
{
    public const string FirstSheet = "xl/worksheets/sheet1.xml";
    public const string TablePart = "xl/tables/table1.xml";

    /// <summary>The styles that a cell's <c>s</c> may name.</summary>
    public const int OneDecimal = 1,
        Date = 2,
        OwnDate = 3,
        Millimetres = 4;

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Packaging = "http://schemas.openxmlformats.org/package/2006";
    private const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private const string Styles = """
        <numFmts><numFmt numFmtId="164" formatCode="0.0"/><numFmt numFmtId="165" formatCode="[$-407]d\.m\.yyyy"/>
        <numFmt numFmtId="166" formatCode="[Red]0&quot; mm&quot;"/></numFmts>
        <fonts><font/></fonts><fills><fill/></fills><borders><border/></borders>
        <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs>
        """;

    /// <summary>
    /// A sheet's data from lines of cells between bars. A cell is a number, text, <c>=FORMULA→SAVED</c>, or the XML
    /// that follows a cell's address, which starts with an attribute.
    /// </summary>
    public static string Data(params string[] lines)
    {
        IEnumerable<string> rows = lines.Select(
            (line, i) =>
            {
                IEnumerable<string> cells = line.Split('|')
                    .Select((cell, j) => Cell($"{(char)('A' + j)}{i + 1}", cell));
                return line.Length == 0 ? "" : $"<row r=\"{i + 1}\">{string.Concat(cells)}</row>";
            }
        );
        return $"<sheetData>{string.Concat(rows)}</sheetData>";
    }

    /// <summary>Sheets are named S1, S2 and so on. The table, if there is one, belongs to the first.</summary>
    public static void Write(string path, string[] sheets, string strings = "", string table = null, int hidden = 0)
    {
        int[] numbers = [.. Enumerable.Range(1, sheets.Length)];
        string Each(Func<int, string> xml) => string.Concat(numbers.Select(xml));
        string StateOf(int sheet) => sheet == hidden ? "hidden" : "visible";

        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        Add(
            "[Content_Types].xml",
            $"""<Types xmlns="{Packaging}/content-types">"""
                + """<Default Extension="rels" """
                + """ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"""
                + Typed("xl/workbook.xml", "sheet.main")
                + Typed("xl/styles.xml", "styles")
                + Typed("xl/sharedStrings.xml", "sharedStrings")
                + Typed(TablePart, "table")
                + Each(i => Typed($"xl/worksheets/sheet{i}.xml", "worksheet"))
                + "</Types>"
        );
        AddLinks("_rels/.rels", Link("book", "officeDocument", "xl/workbook.xml"));
        AddLinks(
            "xl/_rels/workbook.xml.rels",
            Link("styles", "styles", "styles.xml")
                + Link("strings", "sharedStrings", "sharedStrings.xml")
                + Each(i => Link($"s{i}", "worksheet", $"worksheets/sheet{i}.xml"))
        );
        string tabs = Each(i => $"""<sheet name="S{i}" sheetId="{i}" state="{StateOf(i)}" r:id="s{i}"/>""");
        AddPart("xl/workbook.xml", "workbook", $"<sheets>{tabs}</sheets>");
        AddPart("xl/styles.xml", "styleSheet", Styles);
        AddPart("xl/sharedStrings.xml", "sst", strings);
        foreach (int i in numbers)
            AddPart($"xl/worksheets/sheet{i}.xml", "worksheet", sheets[i - 1]);
        if (table is null)
            return;
        AddLinks("xl/worksheets/_rels/sheet1.xml.rels", Link("table", "table", "../tables/table1.xml"));
        Add(TablePart, $"""<table xmlns="{Main}" id="1" name="Trials" displayName="Trials" {table}</table>""");

        void Add(string name, string xml)
        {
            using StreamWriter writer = new(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        void AddPart(string name, string root, string xml) =>
            Add(name, $"""<{root} xmlns="{Main}" xmlns:r="{Links}">{xml}</{root}>""");

        void AddLinks(string name, string xml) =>
            Add(name, $"""<Relationships xmlns="{Packaging}/relationships">{xml}</Relationships>""");
    }

    /// <summary>Turns a workbook into one of the format that Excel calls Strict Open XML.</summary>
    public static void MakeStrict(string path)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Update);
        foreach (ZipArchiveEntry entry in zip.Entries)
        {
            using Stream part = entry.Open();
            string xml = new StreamReader(part)
                .ReadToEnd()
                .Replace(Main, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .Replace(Links, "http://purl.oclc.org/ooxml/officeDocument/relationships");
            part.SetLength(0);
            part.Write(Encoding.UTF8.GetBytes(xml));
        }
    }

    public static string Part(string path, string name)
    {
        using ZipArchive zip = ZipFile.OpenRead(path);
        using StreamReader reader = new(zip.GetEntry(name).Open());
        return reader.ReadToEnd();
    }

    public static XElement[] Elements(string path, string name, string part = FirstSheet) =>
        [.. XDocument.Parse(Part(path, part)).Descendants(XName.Get(name, Main))];

    /// <summary>The first sheet's cells by address, as <see cref="Data"/> takes them.</summary>
    public static Dictionary<string, string> Cells(string path) =>
        Elements(path, "c")
            .ToDictionary(
                cell => cell.Attribute("r").Value,
                cell =>
                    cell.Element(XName.Get("f", Main)) is { } formula
                        ? $"={formula.Value}→{cell.Element(XName.Get("v", Main))?.Value}"
                        : cell.Value
            );

    private static string Cell(string address, string cell) =>
        cell.Split('→') switch
        {
            [""] => "",
            [['s' or 't', '=', ..]] => $"""<c r="{address}" {cell}</c>""",
            [['=', .. var formula], var saved] =>
                $"""<c r="{address}" t="{TypeOf(saved)}"><f>{formula}</f><v>{saved}</v></c>""",
            _ when double.TryParse(cell, out _) && !cell.Contains(',') => $"""<c r="{address}"><v>{cell}</v></c>""",
            _ => $"""<c r="{address}" t="inlineStr"><is><t>{SecurityElement.Escape(cell)}</t></is></c>""",
        };

    private static string TypeOf(string saved) => saved.StartsWith('#') ? "e" : "n";

    private static string Typed(string part, string type) =>
        $"""<Override PartName="/{part}" ContentType="{Type}.{type}+xml"/>""";

    private static string Link(string id, string type, string target) =>
        $"""<Relationship Id="{id}" Type="{Links}/{type}" Target="{target}"/>""";
}
