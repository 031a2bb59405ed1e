using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public sealed class AppendingToWorkbookTests : IDisposable
{
    private const string Header = "bake|resin|cost|hardness";
    private const string Trial = "150|epoxy|12.5|61";

    private const string TableColumns = """
        <tableColumns><tableColumn id="1" name="bake"/><tableColumn id="2" name="resin"/>
        <tableColumn id="3" name="cost"/><tableColumn id="4" name="hardness"/>
        <tableColumn id="5" name="reading"/></tableColumns>
        """;

    private readonly Sandbox box = new();

    private string Book => box.PathOf("trials.xlsx");

    public void Dispose() => box.Dispose();

    [Test]
    public void A_new_workbook_is_valid_and_reads_back()
    {
        Assert.That(Coating.Append(Book, [20.5, 1]), Is.EqualTo(new[] { 2 }));
        Assert.That(Coating.Append(Book, [30, 3]), Is.EqualTo(new[] { 3 }));
        Assert.That(Xlsx.Cells(Book).Values, Is.EqualTo($"{Header}|20.5|crème, 2K|30|=odd".Split('|')));
        Assert.That(
            Coating.Read(Book).Trials.Select(trial => trial.Design),
            Is.EqualTo(new[] { [20.5, 1], new[] { 30.0, 3 } })
        );
        AssertValid();
    }

    [Test]
    public void Other_sheets_cells_and_saved_values_stay_as_they_were()
    {
        string trials = Xlsx.Data("May", "", $"no|{Header}||=MIN(D:D)→12.5", "1|150|epoxy|=(12+13)/2→12.5|61");
        Xlsx.Write(Book, [trials, Xlsx.Data("best|=S1!G3→12.5")]);
        string[] others = ["xl/worksheets/sheet2.xml", "xl/styles.xml", "xl/sharedStrings.xml"];
        string[] parts = [.. others.Select(name => Xlsx.Part(Book, name))];
        Dictionary<string, string> expected = new(Xlsx.Cells(Book)) { ["B5"] = "20", ["C5"] = "epoxy" };

        Coating.Append(Book, [20, 0]);
        Assert.That(Xlsx.Cells(Book), Is.EquivalentTo(expected));
        Assert.That(others.Select(name => Xlsx.Part(Book, name)), Is.EqualTo(parts));
        Assert.That(Coating.Read(Book).Trials[0].Values, Is.EqualTo(new[] { 12.5, 61 }));
    }

    [Test]
    public void Rows_with_formulas_filled_down_are_used_and_what_they_showed_while_empty_is_no_result()
    {
        Xlsx.Write(
            Book,
            [
                Xlsx.Data(
                    $"{Header}|a|b",
                    "150|epoxy|=A2/10→15|=AVERAGE(E2:F2)→61|60|62",
                    "s=\"4\">||=A3/10→0|=AVERAGE(E3:F3)→#DIV/0!",
                    "||=A4/10→0|=AVERAGE(E4:F4)→#DIV/0!"
                ),
            ]
        );
        Assert.That(Coating.Read(Book).Warnings, Is.Empty);

        Assert.That(Coating.Append(Book, [20, 0]), Is.EqualTo(new[] { 3 }));
        Dictionary<string, string> cells = Xlsx.Cells(Book);
        Assert.That((cells["A3"], cells["C3"], cells["C2"]), Is.EqualTo(("20", "=A3/10→", "=A2/10→15")));
        Assert.That(StyleOf("A3"), Is.EqualTo(Xlsx.Millimetres));
        Assert.That(Coating.Read(Book).Trials[1].Values, Is.All.NaN);
    }

    [TestCase("=E2*2→0", double.NaN)]
    [TestCase("=A2*$E2→0", double.NaN)]
    [TestCase("=AVERAGE(E2:F2)→#DIV/0!", double.NaN)]
    [TestCase("=G2+1→1|||=SUM(E2:F2)→0", double.NaN)]
    [TestCase("=Trials[[#This Row],[reading]]*2→0", double.NaN)]
    [TestCase("=AVERAGE(E2:F2)→7|7", 7)]
    [TestCase("=E2*2→0|0", 0)]
    [TestCase("=A2*2→300", 300)]
    [TestCase("=S2!E2→5", 5)]
    public void A_formula_is_a_result_once_it_has_something_to_work_on(string cells, double hardness)
    {
        string sheet = Xlsx.Data($"{Header}|reading", $"150|epoxy|1|{cells}");
        Xlsx.Write(Book, [sheet], table: $"ref=\"A1:E2\">{TableColumns}");
        LabTrial trial = Coating.Read(Book).Trials.Single();
        Assert.That((trial.Values[1], trial.Error), Is.EqualTo((hardness, (string)null)));
    }

    [Test]
    public void New_rows_get_the_formats_formulas_table_and_lists_of_the_last_trial()
    {
        string data = Xlsx.Data(
            $"{Header}|reading",
            "140|epoxy|1|t=\"n\"><f t=\"shared\" si=\"0\" ref=\"D2:D3\">E2*$H$1</f><v>4</v>|2",
            "s=\"1\"><v>150</v>|epoxy|1|t=\"n\"><f t=\"shared\" si=\"0\"/><v>6</v>|3"
        );
        Xlsx.Write(
            Book,
            [
                $"""
                <dimension ref="A1:E3"/>{data}
                <dataValidations><dataValidation sqref="B2:B3 G1"/></dataValidations>
                <tableParts><tablePart r:id="table"/></tableParts>
                """,
            ],
            table: $"ref=\"A1:E3\"><autoFilter ref=\"A1:E3\"/>{TableColumns}"
        );

        Coating.Append(Book, [20, 0], [30, 0]);
        Assert.That((Xlsx.Cells(Book)["D5"], StyleOf("A5")), Is.EqualTo(("=E5*$H$1→", Xlsx.OneDecimal)));
        Assert.That(Xlsx.Cells(Book), Does.Not.ContainKey("E5"));
        Assert.That(Xlsx.Part(Book, Xlsx.TablePart), Does.Contain("A1:E5").And.Not.Contain("A1:E3"));
        Assert.That(Xlsx.Part(Book, Xlsx.FirstSheet), Does.Contain("\"A1:E5\"").And.Contain("\"B2:B5 G1\""));
        AssertValid();
    }

    [Test]
    public void Totals_remarks_and_merged_cells_below_the_trials_are_passed_over()
    {
        string data = Xlsx.Data(Header, Trial, "", "||=SUM(C2:C3)→12.5", "Oven replaced");
        Xlsx.Write(Book, [data + """<mergeCells><mergeCell ref="A6:D6"/></mergeCells>"""]);
        Assert.That(Coating.Append(Book, [20, 0], [30, 0]), Is.EqualTo(new[] { 3, 7 }));
        Assert.That(Coating.Read(Book).Trials.Select(trial => trial.Design[0]), Is.EqualTo(new[] { 150, 20, 30 }));
    }

    [Test]
    public void A_shared_formula_outlives_its_first_cell()
    {
        Xlsx.Write(
            Book,
            [
                Xlsx.Data(
                    Header,
                    "t=\"n\"><f t=\"shared\" si=\"0\" ref=\"A2:A3\">F2+273</f><v>273</v>",
                    "t=\"n\"><f t=\"shared\" si=\"0\"/><v>273</v>"
                ),
            ]
        );
        Coating.Append(Book, [20, 0]);
        Assert.That((Xlsx.Cells(Book)["A2"], Xlsx.Cells(Book)["A3"]), Is.EqualTo(("20", "=F3+273→273")));
    }

    [Test]
    public void A_strict_workbook_is_saved_in_the_usual_format_throughout()
    {
        Xlsx.Write(Book, [Xlsx.Data(Header, Trial), Xlsx.Data("notes")]);
        Xlsx.MakeStrict(Book);
        Coating.Append(Book, [20, 0]);
        Assert.That(Coating.Read(Book).Trials.Select(trial => trial.Design[0]), Is.EqualTo(new[] { 150, 20 }));
        string[] parts = ["_rels/.rels", "xl/_rels/workbook.xml.rels", "xl/styles.xml", "xl/worksheets/sheet2.xml"];
        Assert.That(parts.Select(name => Xlsx.Part(Book, name)), Has.None.Contains("purl.oclc.org"));
    }

    private int StyleOf(string address) =>
        (int)Xlsx.Elements(Book, "c").Single(cell => cell.Attribute("r").Value == address).Attribute("s");

    private void AssertValid()
    {
        using var document = SpreadsheetDocument.Open(Book, isEditable: false);
        Assert.That(new OpenXmlValidator().Validate(document).Select(error => error.Description), Is.Empty);
    }
}
