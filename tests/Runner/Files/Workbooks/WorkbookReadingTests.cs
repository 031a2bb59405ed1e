using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Tests;

public sealed class WorkbookReadingTests : IDisposable
{
    private static readonly string Front = Xlsx.Data("cost|mass", "1|3", "2|1");

    private readonly Sandbox box = new();
    private readonly List<string> notes = [];

    private string Book => box.PathOf("book.xlsx");

    public void Dispose() => box.Dispose();

    [Test]
    public void The_commands_read_a_workbook_as_they_read_its_csv()
    {
        Xlsx.Write(Book, [Xlsx.Data("Read me"), Front, Xlsx.Data("1|1", "0.5|5")]);
        Outcome first = box.Run("hv", "book.xlsx", "-r", "4 4").Succeeded();
        Assert.That(first.Numbers, Is.EqualTo(new[] { 7.0 }));
        Assert.That(first.Error, Does.Contain("reading the sheet 'S2', and not 'S3'. --sheet"));
        Assert.That(box.Run("hv", "book.xlsx", "-r", "4 4", "--sheet", "s3").Numbers, Is.EqualTo(new[] { 9.0 }));
    }

    [Test]
    public void Trials_that_failed_or_are_still_out_are_never_picked()
    {
        Xlsx.Write(Book, [Xlsx.Data("x|cost|mass|g", "1|5|=D2*2→6|3", "2||=D3*2→0", "3|Failed|=D4*2→0")]);
        Outcome picked = box.Run("pick", "book.xlsx", "--columns", "cost,mass").Succeeded();
        Assert.That(picked.Error, Does.Contain("book.xlsx:2: ").And.Contain("1 failed design, 1 unfinished design"));
    }

    [TestCase("2.7000000000000002", "2.7")]
    [TestCase("s=\"1\"><v>1.23456</v>", "1.23456")]
    [TestCase("s=\"4\"><v>12</v>", "12")]
    [TestCase("=A2*2→4.5", "4.5")]
    [TestCase("=A2/0→#DIV/0!", "#DIV/0!")]
    [TestCase("12,5", "12.5")]
    [TestCase("say \"a, b\"", "say \"a, b\"")]
    [TestCase("t=\"b\"><v>1</v>", "TRUE")]
    [TestCase("t=\"s\"><v>0</v>", "water based")]
    [TestCase("s=\"2\"><v>45292</v>", "2024-01-01")]
    [TestCase("s=\"3\"><v>45292.5</v>", "2024-01-01 12:00:00")]
    public void A_cell_reads_as_its_value(string cell, string text)
    {
        const string RichText = "<si><r><t>water</t></r><r><t>_x0020_based</t></r><rPh><t>guide</t></rPh></si>";
        Xlsx.Write(Book, [Xlsx.Data("a|b|c", $"1|{cell}|2")], RichText);
        Assert.That(Rows(new() { Names = ["a"] }), Is.EqualTo(new[] { $"2: 1|{text}|2" }));
    }

    [TestCase(',', "1"), TestCase(null, "1.000,5")]
    public void A_decimal_comma_settles_text_and_never_changes_a_number(char? mark, string other)
    {
        Xlsx.Write(Book, [Xlsx.Data("a|b|c", $"1.234|1,234|{other}")]);
        using var table = Table.Open(Book, new() { DecimalMark = mark });
        table.Next();
        Assert.That((table.Plain(0), table.Plain(1)), Is.EqualTo(("1.234", "1.234")));
    }

    [Test]
    public void Rows_keep_their_numbers_and_titles_remarks_and_totals_are_left_out()
    {
        Xlsx.Write(Book, [Xlsx.Data("Trials", "", "a|b", "1|3", "", "2|1||see photo", "=SUM(A4:A6)→3|=SUM(B4:B6)→4")]);
        Assert.That(Rows(new()), Is.EqualTo(new[] { "4: 1|3", "6: 2|1" }));
        Assert.That(notes, Has.Some.Contains("book.xlsx:7: passed over a row of totals"));
    }

    [Test]
    public void Rows_and_cells_need_no_addresses()
    {
        const string Row = "<row><c><v>1</v></c><c><v>2</v></c></row>";
        Xlsx.Write(Book, [$"<sheetData>{Row}{Row}</sheetData>"]);
        Assert.That(Rows(new()), Is.EqualTo(new[] { "1: 1|2", "2: 1|2" }));
    }

    [Test]
    public void The_sheet_with_the_wanted_names_is_read_unless_it_is_hidden()
    {
        Xlsx.Write(Book, [Xlsx.Data("cost|mass", "8|8"), Xlsx.Data("x|y", "9|9", "9|9"), Front], hidden: 1);
        Assert.That(Rows(new() { Names = ["cost", "mass"] }), Is.EqualTo(new[] { "2: 1|3", "3: 2|1" }));
    }

    [Test]
    public void A_formula_that_was_never_calculated_is_named()
    {
        Xlsx.Write(Book, [Xlsx.Data("a|b|c", "1|2|3", "1|=A3*2→|3")]);
        Assert.That(Rows(new())[1], Is.EqualTo("3: 1||3"));
        Assert.That(notes.Single(), Does.Contain("book.xlsx:3: a formula has no saved value"));
    }

    [Test]
    public void A_file_that_is_cut_short_or_is_no_workbook_is_refused_by_name()
    {
        Xlsx.Write(Book, [Front]);
        foreach (byte[] bytes in new[] { File.ReadAllBytes(Book)[..300], "a,b\n1,2\n"u8.ToArray() })
        {
            File.WriteAllBytes(Book, bytes);
            Assert.That(
                () => Rows(new()),
                Throws.TypeOf<InputException>().With.Message.Contains("book.xlsx: this is not")
            );
        }
    }

    [TestCase("<sheetData><row>")]
    [TestCase("<sheetData><row><c t=\"s\"><v>7</v></c></row></sheetData>")]
    [TestCase("<sheetData><row><c r=\"7\"><v>7</v></c></row></sheetData>")]
    public void A_damaged_sheet_is_refused(string sheet)
    {
        Xlsx.Write(Book, [sheet]);
        Assert.That(() => Rows(new()), Throws.TypeOf<InputException>().With.Message.Contains("may be damaged"));
    }

    [TestCase("A1", 0), TestCase("Z1", 25), TestCase("AA1", 26), TestCase("ZZ1", 701), TestCase("XFD1", 16_383)]
    public void Columns_are_lettered_as_in_a_spreadsheet(string address, int column)
    {
        Assert.That(CellAddress.Parse(address), Is.EqualTo(new CellAddress(1, column)));
        Assert.That(new CellAddress(1, column).ToString(), Is.EqualTo(address));
    }

    private List<string> Rows(TableOptions options)
    {
        using var table = Table.Open(Book, options with { Note = notes.Add });
        List<string> rows = [];
        while (table.Next())
            rows.Add($"{table.Place.Line}: {string.Join('|', Enumerable.Range(0, table.Width).Select(table.Text))}");
        return rows;
    }
}
